import { t } from '@vscode/l10n';
import { findSection } from '../../text/markdown/sections';
import { inList } from '../../text/phrases';
import { namesAt } from '../../text/yaml/nodes';
import { topOf, type Place } from '../../workspace/problem';
import type { Source } from '../../workspace/source';
import { languageOf } from '../common/root-style';
import { sectionAdvice, type Advice } from '../common/template';
import { extractChecks, extractSteps, stepsPassage } from './extract';
import { DESIGN } from './outlines';

const NO_NEW_CAPABILITY =
  /(?:不|未|没有)(?:新增|引入|增加|涉及)[^\n。]{0,16}(?:能力|requirement)|无对应 ?requirement|\b(?:no|not add a|adds no)(?: new)?(?: user-[a-z]+)? capabilit/i;

/** The points on which a design is not ready for approval. */
export function designAdvice(design: Source): Advice[] {
  const top = topOf(design.path);
  const missing = ['feature', 'summary', 'tags'].filter((key) => namesAt(design.data, key).length === 0);
  const fields = missing.length > 0 ? [{ message: t('Not filled in: {0}.', inList(missing)), at: top }] : [];
  if (isFastForward(design)) return [...fields, ...stepAdvice(design, 1, 4)];

  const kinds = new Set(extractChecks(design).map(({ kind }) => kind));
  const explained = design.field('requirement') !== undefined || NO_NEW_CAPABILITY.test(design.body);
  const under = (title: RegExp): Place =>
    design.placeAt(findSection(design.sections, title)?.heading.start ?? 0);
  const gaps = [
    !kinds.has('nonGoal') && { message: t('No non-goals are listed.'), at: under(DESIGN.decisions.known) },
    !kinds.has('mountPoint') && {
      message: t('No mount points are listed.'),
      at: under(DESIGN.structure.known),
    },
    !explained && {
      message: t('It names no requirement, and does not say that it adds no capability.'),
      at: top,
    },
  ];
  return [
    ...fields,
    ...sectionAdvice(design, DESIGN, languageOf(design) ?? 'en'),
    ...stepAdvice(design, 4, 8),
    ...gaps.filter((gap) => gap !== false),
  ];
}

function isFastForward({ sections }: Source): boolean {
  return (
    !findSection(sections, DESIGN.decisions.known) &&
    !!findSection(sections, /^验收标准|^acceptance criteria/i)
  );
}

function stepAdvice(design: Source, fewest: number, most: number): Advice[] {
  const steps = extractSteps(design);
  const at = design.placeAt(stepsPassage(design)?.start ?? 0);
  if (steps.length === 0) return [{ message: t('No steps were found.'), at }];

  const advice: Advice[] = [];
  if (steps.length < fewest || steps.length > most) {
    advice.push({
      message: t('The number of steps is {0}; the method asks for {1} to {2}.', steps.length, fewest, most),
      at,
    });
  }
  const unsignalled = steps.filter(({ exitSignal }) => exitSignal === undefined);
  if (unsignalled[0]) {
    const numbers = inList(unsignalled.map((step) => steps.indexOf(step) + 1));
    advice.push({
      message: t('Steps without an exit signal: {0}.', numbers),
      at: design.placeAt(unsignalled[0].start),
    });
  }
  return advice;
}
