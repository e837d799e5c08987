import { t } from '@vscode/l10n';
import { oneLine } from '../display';
import type { Fault } from '../fault';
import { countMatches } from '../patterns';
import { explainRejection, invalid } from './causes';
import { addField, mapNode, MAX_DEPTH, type YamlNode, type YamlText } from './nodes';
import { parsePlain } from './plain';
import { recoverYaml } from './recover';
import { parseStrict, type Rejection, type StrictYaml } from './strict';

const MAX_MARKS = 100_000;
/** What starts another value, or another piece of a quoted one. A line's last dash comes with the line. */
const MARK = /\r\n?|[\n,，、[{\\]|''|[-?:][ \t]+(?=[-?:]\s)/g;

export interface YamlReading {
  /** Undefined when there is nothing to read, or a limit was passed. */
  readonly root: YamlNode | undefined;
  readonly faults: readonly Fault[];
}

/** Reads YAML between two offsets. Invalid YAML is read too, and comes with its faults. */
export function readYaml(text: string, start = 0, end = text.length): YamlReading {
  if (hasTooManyMarks(text, start, end)) {
    const message = t(
      'This YAML has more than the limit of 100,000 lines, commas, brackets, nested dashes and escapes, and was not read.',
    );
    return { root: undefined, faults: [{ rule: 'yaml-limit', offset: start, message }] };
  }
  const plain = parsePlain(text, start, end);
  if (plain) return { root: plain, faults: [] };
  const strict = parseStrict(text, start, end);
  if ('documents' in strict && strict.swallowedFields === undefined) return joinDocuments(strict);

  const rejection: Rejection =
    'documents' in strict
      ? { kind: 'syntax', reason: t('these lines read as one text'), offset: strict.swallowedFields ?? start }
      : strict;
  if (rejection.kind !== 'syntax') return { root: undefined, faults: [limitFault(rejection)] };

  const { root, repeatedKeys } = recoverYaml(text, start, end);
  return {
    root,
    faults: [explainRejection(text, start, end, rejection), ...repeatedKeys.map(repeatedKeyFault)],
  };
}

/** Each value takes hundreds of bytes once it is read, so a file within its own limit could take gigabytes. */
function hasTooManyMarks(text: string, start: number, end: number): boolean {
  return end - start > MAX_MARKS && countMatches(text.slice(start, end), MARK, MAX_MARKS) > MAX_MARKS;
}

/** An agent that opens a YAML file with frontmatter writes two documents, and means one. */
function joinDocuments({ documents, repeatedKeys }: StrictYaml): YamlReading {
  const faults = repeatedKeys.map(repeatedKeyFault);
  const [first, second] = documents;
  if (!first || !second) return { root: first, faults };

  const root = mapNode(first.start);
  for (const document of documents) {
    if (document.kind !== 'map') continue;
    for (const field of document.fields.values()) addField(root, field, []);
    root.end = document.end;
  }
  const cause = t('a second document starts here. Remove the "---" line above it.');
  return { root, faults: [invalid(second.start, cause), ...faults] };
}

function repeatedKeyFault(key: YamlText): Fault {
  const message = t(
    'The key "{0}" is repeated; its first non-empty value holds. Remove one.',
    oneLine(key.value),
  );
  return { rule: 'repeated-key', offset: key.start, end: key.end, message };
}

function limitFault({ kind, offset }: Rejection): Fault {
  const message =
    kind === 'too-deep'
      ? t('This YAML is nested deeper than the limit of {0} levels, and was not read.', MAX_DEPTH)
      : t('This YAML expands through aliases past the limit of 10,000 values, and was not read.');
  return { rule: 'yaml-limit', offset, message };
}
