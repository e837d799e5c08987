import { t } from '@vscode/l10n';
import { codeReferencesIn } from '../text/code-references';
import { findSection } from '../text/markdown/sections';
import { blankComments } from '../text/markdown/visible';
import { hasContent } from '../workflows/common/document';
import { plansOf } from '../workflows/issue/plans';
import { lineAt, titleLine, type Rule } from './rule';

/** Whether the text points at a line or a symbol of some file. */
export function hasAnchor(text: string): boolean {
  const visible = blankComments(text);
  return codeReferencesIn(visible).some(({ lines, symbol }) => lines.length > 0 || symbol !== undefined);
}

const analysisWithoutAnchor: Rule = {
  id: 'analysis-without-anchor',
  severity: 'warning',
  on: ['issue/analysis'],
  *check({ source }) {
    if (!hasContent(source) || hasAnchor(source.body)) return;
    const section = findSection(source.sections, /问题定位|根因|location|root cause/i);
    yield {
      at: section ? lineAt(section.heading.start) : titleLine(source),
      message: t('This analysis points at no code. Show the cause as file:line.'),
    };
  },
};

const singlePlan: Rule = {
  id: 'single-plan',
  severity: 'warning',
  on: ['issue/analysis'],
  saidByGates: true,
  *check({ source, item }) {
    // Once a plan is chosen, more of them help nobody.
    if (item?.phase === 'fix' || !hasContent(source)) return;
    const [plan, another] = plansOf(source);
    const heading =
      plan?.section.heading ?? findSection(source.sections, /修复方案|^(?:fix )?plans?$/i)?.heading;
    if (another || !heading) return;
    yield {
      at: lineAt(heading.start),
      message: t('There is only one plan to choose from. Offer two or three, each under its own heading.'),
    };
  },
};

export const ISSUE_RULES: readonly Rule[] = [analysisWithoutAnchor, singlePlan];
