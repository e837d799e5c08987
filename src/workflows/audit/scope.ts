// What an audit covers: folders, files, globs, keywords or a description, with commas between them.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { namesAt } from '../../text/yaml/nodes';
import type { Source } from '../../workspace/source';

const SEPARATOR = /(?:[,，、;；\n]| and | 和 )(?![^{]*\})/;
const WHOLE =
  /^(?:[./*]*|\*\*\/\*\.\*|all(?: (?:the )?(?:files|code))?|everything|(?:the )?(?:(?:whole|entire|full) )?(?:repo(?:sitory)?|project|code ?base)|(?:整个|全部?|所有)(?:仓库?|项目|代码库?|文件|工程)?)$/i;

export function isPathLike(term: string): boolean {
  return /^\S+$/.test(term) && /[/*?{]|\.\w+$/.test(term);
}

export function termsOf(scope: string): string[] {
  const terms = scope
    .replaceAll('\\', '/')
    .split(SEPARATOR)
    .map((term) => oneLine(term.replaceAll('`', '')))
    .flatMap((term) => (term.split(' ').every(isPathLike) ? term.split(' ') : [term]))
    .filter((term) => term !== '');
  return [...new Set(terms.map((term) => term.replace(/^\.\/(?=.)|(?<=.)\/(?:\*\*(?:\/\*)?)?$/g, '')))];
}

export function isWholeRepository(scope: string): boolean {
  return termsOf(scope).some((term) => WHOLE.test(term.replace(/^(?:(?:scan|audit) |扫描?|审计)/i, '')));
}

/** Why this is no scope, if it is none. */
export function scopeFault(scope: string): string | undefined {
  const terms = termsOf(scope);
  if (terms.length === 0) return t('An audit needs a scope: folders, globs, keywords or a description.');
  if (isWholeRepository(scope))
    return t('An audit of the whole repository is slow and mostly noise. Choose a part of it.');
  const outside = terms.find((term) => /^(?:\.\.(?:\/|$)|~\/|[A-Za-z]:\/)/.test(term));
  return outside === undefined ? undefined : t('{0} is not in this project.', outside);
}

export function scopeOf(index: Source | undefined): string {
  return index?.field('scope') ?? namesAt(index?.data, 'scope').join(', ');
}

/** Whether all that the old scope names is in the new one. */
export function covers(scope: string, old: string): boolean {
  const [terms, oldTerms] = [termsOf(scope.toLowerCase()), termsOf(old.toLowerCase())];
  return (
    oldTerms.length > 0 && oldTerms.every((each) => terms.some((term) => `${each}/`.startsWith(`${term}/`)))
  );
}
