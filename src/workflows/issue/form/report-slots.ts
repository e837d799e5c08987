import type { Span } from '../../../text/edits';
import { endOfLine } from '../../../text/lines';
import type { Source } from '../../../workspace/source';
import type { Outline, Wording } from '../../common/template';
import type { Language } from '../../workflow';
import { REPORT } from '../outlines';
import { labelsIn, slotAfter, slotAtEnd } from './labels';
import type { ReportPart } from './parts';
import { blockSlot, sectionSlots, type SectionSlot, type Slot } from './slots';

/** Some reports give each of the two a heading. */
const SECTIONS = {
  ...REPORT,
  expected: { heading: { zh: '## 期望行为', en: '## Expected behavior' }, known: /^(?:期望|预期|expected)/i },
  actual: {
    heading: { zh: '## 实际行为', en: '## Actual behavior' },
    known: /^(?:实际(?:行为|结果|表现|$)|actual)/i,
  },
} as const satisfies Outline;

const LABELS = {
  frequency: { zh: '复现频率：', en: 'Frequency:', words: '(?:[复重出]现)?(?:频率|概率)|frequency' },
  expected: {
    zh: '**期望行为**：',
    en: '**Expected**:',
    words: '(?:期望|预期)(?:行为|结果)?|expected(?: behaviou?r| result)?',
  },
  actual: {
    zh: '**实际行为**：',
    en: '**Actual**:',
    words: '实际(?:行为|结果|表现)?|actual(?: behaviou?r| result)?',
  },
} as const satisfies Record<string, Wording & { words: string }>;

const RATING = /^(?:\*\*P[0-3]\b[^*\r\n]{0,20}\*\*|P[0-3]\b)/;
export const REASON_GAP = ' — ';

export interface ReportSlots {
  readonly parts: Readonly<Record<Exclude<ReportPart, 'title' | 'severity'>, Slot>>;
  readonly sections: Readonly<Record<keyof typeof SECTIONS, SectionSlot>>;
  /** The "**P1**" that opens the section on severity. */
  readonly rating: Span | undefined;
}

export function reportSlots(source: Source, language: Language): ReportSlots {
  const { text } = source;
  const sections = sectionSlots(source, SECTIONS, language);
  const { symptom, environment, severity, notes } = sections;
  const start = severity.end - severity.markdown.length;
  const written = RATING.exec(severity.markdown)?.[0];
  const rating = written === undefined ? undefined : { start, end: start + written.length };
  const gaps = { gap: /^[ \t]*(?:[—–:：,，.。-]+[ \t]*)?(?:\s*[\r\n])?/, usualGap: REASON_GAP };
  const reason = rating ? slotAfter(text, { start: rating.end, end: severity.end }, gaps) : severity;
  const parts = {
    symptom,
    ...stepSlots(text, sections.steps, language),
    ...expectationSlots(text, sections, language),
    environment,
    reason,
    notes,
  };
  return { parts, sections, rating };
}

function stepSlots(text: string, section: Slot, language: Language): Record<'steps' | 'frequency', Slot> {
  const label = labelsIn(text, section, LABELS.frequency.words).at(-1);
  if (!label) return { steps: section, frequency: slotAtEnd(section, LABELS.frequency[language]) };
  const frequency = slotAfter(text, { start: label.end, end: endOfLine(text, label.end) });
  const above = blockSlot(text, section.start, label.start);
  const below = blockSlot(text, endOfLine(text, label.end), section.end);
  return { steps: above.markdown === '' && below.markdown !== '' ? below : above, frequency };
}

function expectationSlots(
  text: string,
  sections: ReportSlots['sections'],
  language: Language,
): Record<'expected' | 'actual', Slot> {
  const shared =
    sections.expected.section && sections.expectation.markdown === ''
      ? sections.expected
      : sections.expectation;
  const [expected] = labelsIn(text, shared, LABELS.expected.words);
  const [actual] = labelsIn(text, shared, LABELS.actual.words);
  const after = (label: Span, other: Span | undefined): Slot =>
    slotAfter(text, { start: label.end, end: other && other.start > label.start ? other.start : shared.end });

  const unlabelled = actual ? blockSlot(text, shared.start, actual.start) : shared;
  const label = LABELS.expected[language];
  // Under a heading of its own it needs no label.
  const isBare = unlabelled.markdown !== '' || shared === sections.expected;
  return {
    expected: expected ? after(expected, actual) : isBare ? unlabelled : slotAtEnd(unlabelled, label),
    actual: actual
      ? after(actual, expected)
      : sections.actual.section
        ? sections.actual
        : slotAtEnd(shared, LABELS.actual[language]),
  };
}
