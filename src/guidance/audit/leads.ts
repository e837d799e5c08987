// Places worth a first look. They go into the scan's prompt, and into no file.
import { t } from '@vscode/l10n';
import { truncate } from '../../text/display';
import { isWithin, joinPath } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import type { Place, Problem } from '../../workspace/problem';
import { listed, paragraphs } from '../prompt/text';

export const LONGEST_FUNCTION = 80;
const MOST_OF_A_KIND = 10;

export interface Leads {
  readonly hotSpots: readonly (readonly [path: string, commits: number])[];
  readonly longFunctions?: readonly (Place & { readonly name: string; readonly length: number })[];
  readonly diagnostics?: readonly (Place & { readonly message: string })[];
  /** Those of the whole project; the broken anchors are picked from them. */
  readonly problems: readonly Problem[];
}

export function wantsLeads({ kind, next }: Item): boolean {
  return kind === 'audit' && next?.action === 'scan';
}

export function withLeads(prompt: string, { root }: Item, leads: Leads): string {
  const { hotSpots, longFunctions = [], diagnostics = [], problems } = leads;
  const said = ({ file, line, message }: Place & { message: string }): string =>
    `${file}:${line}: ${truncate(message, 200)}`;
  const anchors = problems.filter(
    ({ rule, file }) => /^anchor-.*-gone$/.test(rule) && isWithin(file, joinPath(root, 'architecture')),
  );
  const lists = [
    some(
      t('Changed most often:'),
      hotSpots.map(([path, commits]) => t('{0} ({1} commits)', path, commits)),
    ),
    some(
      t('Functions over {0} lines:', LONGEST_FUNCTION),
      longFunctions
        .toSorted((a, b) => b.length - a.length)
        .map(({ file, line, name, length }) =>
          t('{0} ({1} lines)', `${file}:${line} ${truncate(name, 60)}`, length),
        ),
    ),
    some(t('Current diagnostics:'), diagnostics.map(said)),
    some(t('Broken anchors in the architecture documents:'), anchors.map(said)),
  ];
  if (lists.every((list) => list === '')) return prompt;
  const caution = t('Leads follow. A lead is not a finding: read the code, and report only what it shows.');
  return paragraphs([prompt.trimEnd(), caution, ...lists]);
}

function some(heading: string, lines: readonly string[]): string {
  const more = lines.length - MOST_OF_A_KIND;
  return listed(heading, [...lines.slice(0, MOST_OF_A_KIND), ...(more > 0 ? [t('and {0} more', more)] : [])]);
}
