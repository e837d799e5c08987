// Hints on the wording of a report. None of them blocks. Pages import this, so it needs no Node.
import type { Parts, ReportPart } from '../form/parts';
import { GUESSED_CAUSE, UNMEASURED, VAGUE, WISH } from './vocabulary';

export interface Hint {
  readonly kind: 'vague' | 'unmeasured' | 'cause' | 'wish';
  readonly part: ReportPart;
  /** The words that earned it. */
  readonly words: string;
  /** From the clause that holds them to the end of its sentence. */
  readonly passage: string;
  /** Where the passage starts in its part. */
  readonly start: number;
}

interface Rule {
  readonly kind: Hint['kind'];
  readonly pattern: RegExp;
  readonly parts: readonly ReportPart[];
  /** Whether the text around it makes up for the wording. */
  readonly excused?: (text: string) => boolean;
}

/** In words, where two Chinese characters make one. */
const DETAILED_LENGTH = 20;
const CODE_OR_QUOTE =
  /^ *(```|~~~)[^]*?(?:^ *\1|(?![^]))|`[^`\n]*`|"[^"\n]*"|“[^“”\n]*”|「[^「」\n]*」|^>.*/gm;
const SENTENCE = /[^\s。！？；](?:[^\n。！？；.!?]|[.!?](?=\S))*[。！？；.!?]?/g;

const anyOf = (patterns: readonly string[]): RegExp => RegExp(patterns.join('|'), 'i');

const RULES: readonly Rule[] = [
  { kind: 'wish', pattern: anyOf(WISH), parts: ['title', 'symptom', 'expected'] },
  {
    kind: 'cause',
    pattern: anyOf(GUESSED_CAUSE),
    parts: ['title', 'symptom', 'steps', 'actual', 'environment'],
  },
  {
    kind: 'vague',
    pattern: anyOf(VAGUE),
    parts: ['title', 'symptom', 'expected', 'actual'],
    excused: isDetailed,
  },
  {
    kind: 'unmeasured',
    pattern: anyOf(UNMEASURED),
    parts: ['symptom', 'actual'],
    excused: (text) => /\d/.test(text),
  },
];

/** At most one hint of each kind. */
export function hintsOn(part: ReportPart, text: string): Hint[] {
  // Messages and logs are evidence, whatever they say. The filler keeps every offset.
  const prose = text.replace(
    CODE_OR_QUOTE,
    (quoted) => '_'.repeat(quoted.length - 1) + (quoted.includes('\n') ? '\n' : '_'),
  );
  const sentences = Array.from(prose.matchAll(SENTENCE));
  return RULES.filter(({ parts, excused }) => parts.includes(part) && !excused?.(text)).flatMap(
    ({ kind, pattern }) => {
      for (const { 0: sentence, index: start } of sentences) {
        const match = pattern.exec(sentence);
        if (!match) continue;
        const words = text.slice(start + match.index, start + match.index + match[0].length);
        // The clauses before a guess say what was seen.
        const seen = /^.*[,，] */.exec(sentence.slice(0, match.index))?.[0].length ?? 0;
        return [
          {
            kind,
            part,
            words,
            passage: text.slice(start + seen, start + sentence.length),
            start: start + seen,
          },
        ];
      }
      return [];
    },
  );
}

function isDetailed(text: string): boolean {
  const words = text.match(/\p{Script=Han}{1,2}|\w+/gu) ?? [];
  return words.length >= DETAILED_LENGTH || /[`"“「]/.test(text);
}

/** The two parts that change when a guessed cause goes where it belongs. */
export function moveToNotes(parts: Parts<ReportPart>, { part, passage, start }: Hint): Parts<ReportPart> {
  const text = parts[part] ?? '';
  const fullStop = /[。.!！]$/.exec(passage)?.[0] ?? '';
  const [before, after] = [
    text.slice(0, start).replace(/[,，]( *)$/, `${fullStop}$1`),
    text.slice(start + passage.length).replace(/^[ \t]+/, ''),
  ];
  const endsLine = after === '' || after.startsWith('\n');
  const emptiesLine = endsLine && /(?:^|\n)[ \t]*(?:\d+\. +)?$/.test(before);
  const rest = emptiesLine
    ? before.slice(0, before.lastIndexOf('\n') + 1) + after.slice(1)
    : (endsLine ? before.trimEnd() : before) + after;
  const notes = [parts.notes?.trimEnd(), passage.replace(/^[-*+] +/, '')].filter(Boolean).join('\n\n');
  return { [part]: rest.trim(), notes };
}
