// Derives from a regular expression the texts on which it may backtrack most.
import { parseRegExpLiteral, visitRegExpAST, type AST } from '@eslint-community/regexpp';

export interface LongText {
  /** Leads up to a repetition. */
  readonly start: string;
  /** Keeps the repetition going, or begins a new attempt. */
  readonly repeated: string;
  /** Makes the match fail at the last moment. */
  readonly ending: string;
}

const CHARACTERS = 'a 1-.#*`\n/_:|[(<>])"\'\\\t中A,：（。';
const SHORT_REPETITION = 500;

export function longTextsFor(pattern: RegExp): LongText[] {
  const flags = pattern.flags.replace(/[gy]/g, '');
  const texts = new Map<string, LongText>();
  visitRegExpAST(parseRegExpLiteral(pattern), {
    onQuantifierEnter(loop) {
      if (loop.max <= SHORT_REPETITION) return;
      const start = joined(elementsBefore(loop), flags);
      const siblings = loop.parent.elements;
      const next = joined(siblings.slice(siblings.indexOf(loop) + 1).slice(0, 1), flags);
      const bodies = samplesOf(loop.element, flags);
      const stop = Array.from(`\n${CHARACTERS}`).find((character) => !bodies.includes(character)) ?? '';
      const add = (start: string, repeated: string): void => {
        for (const ending of repeated === '' ? [] : ['\0', `${stop}\0${stop}!`])
          texts.set(JSON.stringify([start, repeated, ending]), { start, repeated, ending });
      };
      add('', start);
      for (const [index, body] of bodies.slice(0, 12).entries()) {
        add(start, body);
        if (index >= 3) continue;
        add('', start + body);
        add(start, body + next);
      }
    },
  });
  return [...texts.values()];
}

/** Short texts that the element matches, but for its assertions. */
function samplesOf(element: AST.Element, flags: string): string[] {
  switch (element.type) {
    case 'Character':
      return [String.fromCodePoint(element.value)];
    case 'CharacterClass':
    case 'CharacterSet':
    case 'ExpressionCharacterClass': {
      const members = RegExp(element.raw, flags);
      return [...new Set(CHARACTERS + element.raw)].filter((character) => members.test(character));
    }
    case 'Group':
    case 'CapturingGroup':
      return element.alternatives.map(({ elements }) => joined(elements, flags));
    case 'Quantifier':
      return samplesOf(element.element, flags).map((sample) => sample.repeat(element.min));
    case 'Assertion':
    case 'Backreference':
      return [];
  }
}

function joined(elements: readonly AST.Element[], flags: string): string {
  return elements.map((element) => samplesOf(element, flags)[0] ?? '').join('');
}

function elementsBefore(node: AST.Node): AST.Element[] {
  const { parent } = node;
  if (!parent) return [];
  const siblings = parent.type === 'Alternative' ? parent.elements : [];
  const place = siblings.findIndex((sibling) => sibling === node);
  return [...elementsBefore(parent), ...siblings.slice(0, place)];
}
