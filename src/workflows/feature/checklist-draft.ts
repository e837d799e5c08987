// The checklist that approving a design creates, and how an existing one differs from it.
import { overlapWithin, skeletonOf, wordsOf } from '../../text/word-overlap';
import type { Source } from '../../workspace/source';
import { labelOf, readChecklist, type ListName } from '../checklist/read';
import { languageFor, languageOf } from '../common/root-style';
import type { Language, Settings } from '../workflow';
import { CHECK_SOURCES, extractChecks, extractSteps } from './extract';
import type { FeatureUnit } from './roles';

export interface ChecklistDraft {
  readonly steps: readonly { readonly action: string; readonly exitSignal: string }[];
  readonly checks: readonly { readonly item: string; readonly source: string }[];
}

/** The design's own, since a reviewing agent may write its files in another language. */
export function checklistLanguage(unit: FeatureUnit, design: Source, settings: Settings): Language {
  return settings.language ?? languageOf(design) ?? languageFor(unit, settings);
}

export function draftChecklist(design: Source, language: Language): ChecklistDraft {
  return {
    steps: extractSteps(design).map(({ action, exitSignal = '' }) => ({ action, exitSignal })),
    checks: extractChecks(design).map(({ item, kind }) => ({ item, source: CHECK_SOURCES[kind][language] })),
  };
}

/** An entry that only one side has, or that the two word differently. */
export interface Difference {
  readonly inDesign?: string;
  readonly inChecklist?: string;
}

const SAME_ENTRY = 0.4;

export function compareChecklist(draft: ChecklistDraft, checklist: Source): Record<ListName, Difference[]> {
  const { steps, checks } = readChecklist(checklist);
  return {
    steps: differences(
      draft.steps.map(({ action }) => action),
      steps.map(labelOf),
    ),
    checks: differences(
      draft.checks.map(({ item }) => item),
      checks.map(labelOf),
    ),
  };
}

function differences(designed: readonly string[], listed: readonly string[]): Difference[] {
  const listedWords = listed.map(wordsOf);
  const candidates = designed.flatMap((text, left) => {
    const words = wordsOf(text);
    return listedWords
      .map((other, right) => ({
        left,
        right,
        score: sameText(text, listed[right]) ? 2 : likeness(words, other),
      }))
      .filter(({ score }) => score >= SAME_ENTRY);
  });
  const partners = new Map<number, number>();
  const taken = new Set<number>();
  for (const { left, right } of candidates.sort((a, b) => b.score - a.score)) {
    if (partners.has(left) || taken.has(right)) continue;
    partners.set(left, right);
    taken.add(right);
  }
  return [
    ...designed
      .map((inDesign, left) => ({ inDesign, inChecklist: listed[partners.get(left) ?? -1] }))
      .filter(({ inDesign, inChecklist }) => !sameText(inDesign, inChecklist)),
    ...listed.filter((_, right) => !taken.has(right)).map((inChecklist) => ({ inChecklist })),
  ];
}

/** A checklist often shortens the design's words. */
function likeness(a: readonly string[], b: readonly string[]): number {
  return a.length < b.length ? overlapWithin(a, b) : overlapWithin(b, a);
}

function sameText(a: string, b: string | undefined): boolean {
  return b !== undefined && skeletonOf(a) === skeletonOf(b);
}
