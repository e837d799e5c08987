import { t } from '@vscode/l10n';
import { oneLine } from '../display';
import type { Fault } from '../fault';
import { linesOf, startOfLine, type Line } from '../lines';
import type { Rejection } from './strict';

const VALUE = String.raw`^\s*(?:- +)?[\w-]+: +`;

/** The usual ways in which agents and people break YAML, each told by the look of one line. */
const CAUSES: readonly (readonly [RegExp, () => string])[] = [
  [/^(?:```|~~~)/, () => t('it is wrapped in a code fence. Remove the fence.')],
  [/^ *\t/, () => t('this line is indented with a tab. Use spaces.')],
  [
    /^ *[\u3000\u00A0]/,
    () => t('this line is indented with a full-width or no-break space. Use plain spaces.'),
  ],
  [
    /^\s*(?:- +)?[\w-]+:[\u3000\u00A0]/,
    () => t('a full-width or no-break space follows the colon. Use a plain space.'),
  ],
  [/^\s*(?:－|(?:- +)?[a-z_]+ ?：)/, () => t('this line has full-width punctuation. Use ": " and "- ".')],
  [/^\s*(?:- +)?[a-z_]+:[^\s/:]/, () => t('the colon after the key needs a space.')],
  [/^\s*[-*] \[[ xX]\] /, () => t('this is a Markdown task list. List the entries under "steps".')],
  [RegExp(`${VALUE}[*\`@%]`), () => t('a value that starts with *, `, @ or % needs quotes.')],
  [
    RegExp(String.raw`${VALUE}".*\\[^"\\/nt]`),
    () => t('a backslash in double quotes starts an escape. Use single quotes.'),
  ],
  [
    RegExp(String.raw`${VALUE}(?:"[^"]*"|'[^']*') *[^\s#]`),
    () => t('text follows the closing quote. Quote the whole value.'),
  ],
  [RegExp(String.raw`${VALUE}(?:"[^"]*|'[^']*)$`), () => t('a quote is never closed.')],
  [
    RegExp(String.raw`${VALUE}\[[^[\]]*\] *[^\s#]`),
    () => t('a value that starts with [ and is not a list needs quotes.'),
  ],
  [RegExp(String.raw`${VALUE}\[[^\]]*$`), () => t('a bracket is never closed.')],
  [RegExp(String.raw`${VALUE}[^\s"'[{#][^#]*:(?: |$)`), () => t('a value that contains ": " needs quotes.')],
];

/** Says why YAML starting at `start` was rejected, in words that tell how to mend it. */
export function explainRejection(text: string, start: number, end: number, rejection: Rejection): Fault {
  // A parser often notices a fault a line late, so the line before is a suspect too.
  const noticed = startOfLine(text, rejection.offset);
  const lines = [...linesOf(text, start, end)].filter((line) => line.text.trim() !== '');
  const suspects = lines.filter((line) => line.start <= noticed).slice(-2);
  const fence = lines.slice(0, 1).filter((line) => /^(?:```|~~~)/.test(line.text));
  for (const line of [...fence, ...suspects.reverse()]) {
    const cause = causeIn(line);
    if (cause) return invalid(line.start, cause);
  }
  return invalid(rejection.offset, `${oneLine(rejection.reason)}.`);
}

function causeIn(line: Line): string | undefined {
  return CAUSES.find(([pattern]) => pattern.test(line.text.slice(0, 2000)))?.[1]();
}

export function invalid(offset: number, cause: string): Fault {
  return { rule: 'yaml-syntax', offset, message: t('Invalid YAML: {0}', cause) };
}
