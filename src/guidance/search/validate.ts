// `stablehand validate`: passes and fails what the method's validate-yaml.py does.
import { t } from '@vscode/l10n';
import { LineMap } from '../../text/lines';
import type { Source } from '../../workspace/source';
import { strictKeys } from './strict-keys';

export interface Validation {
  readonly file: string;
  readonly status: 'pass' | 'fail';
  readonly errors?: readonly string[];
  readonly warnings?: readonly string[];
  readonly fields?: readonly string[];
}

const CLOSING = '\n---';

export function validate(source: Source, as: 'markdown' | 'yaml', required: readonly string[]): Validation {
  const file = source.path;
  const fail = (message: string): Validation => ({ file, status: 'fail', errors: [message] });
  const { charset, flaw, markLength } = source.encoding;
  if (source.unreadable) return fail(source.obstacle?.message ?? '');
  if (charset !== 'utf8' || flaw) return fail(t('The file is not UTF-8. Save it as UTF-8.'));

  let yaml: string;
  if (as === 'yaml') yaml = source.text;
  else {
    const { bytes } = source;
    if (bytes.toString('latin1', markLength, markLength + 3) !== '---')
      return fail(t('There is no frontmatter: the first line is not "---".'));
    if (markLength > 0)
      return fail(t('A byte-order mark stands before the opening "---". Save the file without it.'));
    const closing = bytes.indexOf(CLOSING, 3);
    if (closing < 0) return fail(t('The frontmatter is never closed. End it with a "---" line.'));
    yaml = bytes.toString('utf8', 3, closing + 1);
    if (yaml.trim() === '') return fail(t('The frontmatter is empty.'));
  }

  const keys = strictKeys(yaml);
  if (!Array.isArray(keys))
    return fail(t('YAML syntax error on line {0}: {1}', new LineMap(yaml).lineAt(keys.offset), keys.reason));
  const fields = new Set(keys);
  const errors = required
    .filter((key) => !fields.has(key))
    .map((key) => t("Missing required field: '{0}'", key));
  const repeated = fields.size === keys.length ? [] : keys.filter((key, at) => keys.indexOf(key) < at);
  return {
    file,
    status: errors.length > 0 ? 'fail' : 'pass',
    errors: unlessEmpty(errors),
    warnings: unlessEmpty(repeated.map((key) => t('The key "{0}" is repeated. Remove one.', key))),
    fields: unlessEmpty([...fields]),
  };
}

function unlessEmpty(list: string[]): string[] | undefined {
  return list.length > 0 ? list : undefined;
}
