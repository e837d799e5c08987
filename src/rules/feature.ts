import { Buffer } from 'node:buffer';
import { t } from '@vscode/l10n';
import { hasChinese, truncate } from '../text/display';
import { wordsOf } from '../text/word-overlap';
import { findSection, scanSections } from '../text/markdown/sections';
import { nodeAt } from '../text/yaml/nodes';
import { labelOf, readChecklist } from '../workflows/checklist/read';
import { extractSteps, STEPS, type DesignStep } from '../workflows/feature/extract';
import { documentPath } from '../workspace/item';
import { Source } from '../workspace/source';
import { lineAt, type Rule } from './rule';

const acceptedWithFailedChecks: Rule = {
  id: 'accepted-with-failed-checks',
  severity: 'warning',
  on: ['feature/checklist'],
  inHistory: true,
  *check({ source, item }) {
    const failed = item?.checks?.failed ?? 0;
    if (item?.phase !== 'done' || failed === 0 || item.checklist !== source.path) return;
    const first = readChecklist(source).checks.find(({ state }) => state === 'failed');
    const status = first?.written.kind === 'map' ? nodeAt(first.written, 'status') : undefined;
    yield {
      at: status ?? lineAt(first?.start ?? 0),
      message: t(
        'This feature is accepted, but checks have failed ({0}). Pass them, or reopen the acceptance.',
        failed,
      ),
    };
  },
};

function termsOf(text: string): Set<string> {
  return new Set(wordsOf(text).filter((word) => !/^(?:[a-z]{1,2}|\d+|the|and|add|for|with)$/.test(word)));
}

/** Parses only their section where there is one, which is a tenth of a design. */
function stepsOf(design: Source): DesignStep[] {
  const section = findSection(scanSections(design.text, design.frontmatter.bodyStart), STEPS);
  if (!section || section.heading.level === 1) return extractSteps(design);
  return extractSteps(
    new Source(design.path, Buffer.from(design.text.slice(section.heading.start, section.end))),
  );
}

const stepsDiffer: Rule = {
  id: 'steps-differ',
  severity: 'warning',
  on: ['feature/checklist'],
  *check({ snapshot, source, item }) {
    const design = item && documentPath(item, 'design');
    const { steps } = readChecklist(source);
    if (design === undefined || steps.length === 0) return;
    const planned = stepsOf(snapshot.source(design));
    // Steps that were split further, and are all done, have lost nothing.
    if (planned.length === 0 || (item?.phase === 'accept' && steps.length > planned.length)) return;
    if (planned.length !== steps.length) {
      const key = source.data?.kind === 'map' ? source.data.fields.get('steps')?.key : undefined;
      yield {
        at: key ?? lineAt(steps[0]?.start ?? 0),
        message: t(
          'The number of steps is {0} here and {1} in the design. Bring the two in line.',
          steps.length,
          planned.length,
        ),
      };
      return;
    }
    // Agents reword a step, so only one with no term in common with the design's is another step.
    const wording = planned
      .map(({ action, exitSignal = '' }) => `${action} ${exitSignal}`)
      .join('\n')
      .toLowerCase();
    const strangers = steps.filter((step) => {
      const label = labelOf(step);
      if (wording.includes(label.toLowerCase())) return false;
      const own = [...termsOf(label)];
      const comparable =
        own.length > 1 && planned.some(({ action }) => hasChinese(action) === hasChinese(label));
      return comparable && !own.some((term) => wording.includes(term));
    });
    const [first] = strangers;
    if (!first) return;
    yield {
      at: lineAt(first.start),
      message: t('The design has no step like "{0}". Bring the two in line.', truncate(labelOf(first), 60)),
    };
  },
};

export const FEATURE_RULES: readonly Rule[] = [acceptedWithFailedChecks, stepsDiffer];
