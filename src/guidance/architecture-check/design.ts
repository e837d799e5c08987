// A design against itself.
import { t } from '@vscode/l10n';
import { documentAt } from '../../rules/documents';
import { truncate } from '../../text/display';
import { plainText } from '../../text/markdown/inline';
import { findSection, type Section } from '../../text/markdown/sections';
import { skeletonOf } from '../../text/word-overlap';
import { detailOf, readChecklist } from '../../workflows/checklist/read';
import { languageOf } from '../../workflows/common/root-style';
import { sectionAdvice } from '../../workflows/common/template';
import { extractSteps } from '../../workflows/feature/extract';
import { DESIGN } from '../../workflows/feature/outlines';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { crossReferences } from './references';
import type { Mismatch, Topic } from './report';

const DEFINITION = /^(?:\*\*(.{1,80}?)[:：]?\*\*|`([^`]{1,80})`|([^:：，。]{1,40})(?:[:：]| [—–-] ))/;
const ALIAS_MARKS = /[/／、,，()（）]/;
/** Remarks on naming conflicts stand among the definitions. */
const NO_TERM = /冲突|^结论$|grep|conflict/i;

export function checkDesign(snapshot: Snapshot, design: Source): Topic[] {
  const document = documentAt(snapshot, design.path);
  const checklist = document?.item?.checklist;
  return [
    unusedTerms(design),
    exitSignals(design, checklist === undefined ? undefined : snapshot.source(checklist)),
    ...(document?.type === 'feature/design' ? [sections(design)] : []),
    // Links of closed work are checked too, since the person asked.
    crossReferences(document ? [{ ...document, live: true }] : []),
  ];
}

function unusedTerms(design: Source): Topic {
  const topic = {
    id: 'unused-terms',
    title: t('Each defined term is used'),
    effect: t('The text may call it something else, and the code will then have two names for it.'),
  };
  const section = findSection(design.sections, DESIGN.terms.known);
  if (!section) return { ...topic, mismatches: [] };
  const { text, frontmatter } = design;
  const comparable = (words: string): string => skeletonOf(words).toLowerCase();
  const rest = comparable(text.slice(frontmatter.bodyStart, section.heading.start) + text.slice(section.end));
  const isUsed = (term: string): boolean =>
    term
      .split(ALIAS_MARKS)
      .map(comparable)
      .some((alias) => alias !== '' && rest.includes(alias));
  const mismatches = termsIn(section)
    .filter(({ term }) => comparable(term) !== '' && !NO_TERM.test(term) && !isUsed(term))
    .map(({ term, start }): Mismatch => ({
      ...design.placeAt(start),
      weight: 'risk',
      message: t('"{0}" is defined, but used nowhere else.', term),
      remedy: t('Use it in the text, or remove the definition.'),
    }));
  return { ...topic, mismatches };
}

function termsIn({ blocks }: Section): { term: string; start: number }[] {
  return blocks.flatMap((block) => {
    if (block.kind === 'table')
      return block.rows.map(({ cells, start }) => ({ term: plainText(cells[0] ?? ''), start }));
    return (block.kind === 'list' ? block.items : []).map(({ text, start }) => {
      const [, bold, code, plain] = DEFINITION.exec(text) ?? [];
      return { term: plainText(bold ?? code ?? plain ?? ''), start };
    });
  });
}

function exitSignals(design: Source, checklist: Source | undefined): Topic {
  const listed = checklist ? readChecklist(checklist).steps : [];
  // Many real designs leave their exit signals to the checklist.
  const isCovered = listed.length > 0 && listed.every((step) => detailOf(step, 'exit_signal') !== undefined);
  const weight = isCovered ? 'risk' : 'failure';
  const copying = isCovered
    ? t('Only the checklist says when each step is done. Say it in the design too.')
    : undefined;
  const steps = extractSteps(design);
  const none: Mismatch = {
    ...topOf(design.path),
    weight,
    message: t('No steps were found.'),
    remedy: copying ?? t('Add a numbered list of 4 to 8 steps, each with an exit signal.'),
  };
  const open = steps.flatMap(({ action, exitSignal, start }, index): Mismatch[] => {
    if (exitSignal !== undefined) return [];
    const message = t('Step {0} has no exit signal: {1}', index + 1, truncate(action, 80));
    return [
      {
        ...design.placeAt(start),
        weight,
        message,
        remedy: copying ?? t('Say what can be seen once the step is done.'),
      },
    ];
  });
  return {
    id: 'exit-signals',
    title: t('Each step has an exit signal'),
    effect: t('Nobody can tell when the step is done.'),
    mismatches: steps.length === 0 ? [none] : open,
  };
}

function sections(design: Source): Topic {
  const remedy = t('Write the section, or say in it why it does not apply.');
  return {
    id: 'sections',
    title: t('No section is missing or empty'),
    effect: t('Whoever implements it has to guess.'),
    mismatches: sectionAdvice(design, DESIGN, languageOf(design) ?? 'en').map(({ message, at }) => ({
      ...at,
      weight: 'risk',
      message,
      remedy,
    })),
  };
}
