// The documents at the top of a project: which exist, and whether they keep up with the code.
import { resolvePath } from '../../workspace/files';
import type { Snapshot } from '../../workspace/snapshot';
import { languageOf } from '../common/root-style';
import type { Language, Settings } from '../workflow';
import { readPrd } from './prd';

export const ROUTING_TABLE = 'codesop-router.md';
const EXPECTED = ['AGENTS.md', 'PRD.md', 'README.md'];

/** Its name as it is spelt here. A README counts in any format. */
export function findDocument(snapshot: Snapshot, name: string): string | undefined {
  if (snapshot.entry(name)?.isFolder === false) return name;
  const files = snapshot.list('').filter(({ isFolder }) => !isFolder);
  return files.find((file) => isDocumentNamed(file.name, name))?.name;
}

export function isDocumentNamed(path: string, name: string): boolean {
  return name === 'README.md'
    ? /^readme(?:\.(?:md|markdown|rst|txt|adoc))?$/i.test(path)
    : path.toLowerCase() === name.toLowerCase();
}

/** The project's file that a first line such as `@CLAUDE.md` stands for. */
export function importOf(snapshot: Snapshot, name: string): string | undefined {
  const path = findDocument(snapshot, name);
  const target = path && /^\s*@([^\s~/]\S*)[ \t]*(?:[\r\n]|$)/.exec(snapshot.source(path).text)?.[1];
  return target ? resolvePath('', target) : undefined;
}

export function missingDocuments(snapshot: Snapshot): string[] {
  const missing = EXPECTED.filter((name) => findDocument(snapshot, name) === undefined);
  const imported = importOf(snapshot, 'AGENTS.md');
  return imported && !snapshot.entry(imported) ? [...new Set([...missing, imported])] : missing;
}

export function usesCodesop(snapshot: Snapshot): boolean {
  const prd = findDocument(snapshot, 'PRD.md');
  if (prd !== undefined && readPrd(snapshot.source(prd)).followsCodesop) return true;
  return snapshot.entry(`config/${ROUTING_TABLE}`) !== undefined;
}

/** Work is under way, and no document has moved with it. */
export function hasDrift(uncommitted: readonly string[]): boolean {
  const isDocument = (path: string): boolean =>
    [...EXPECTED, 'CLAUDE.md'].some((name) => isDocumentNamed(path, name));
  return uncommitted.length > 0 && !uncommitted.some(isDocument);
}

export function documentsLanguage(snapshot: Snapshot, settings: Settings): Language {
  const languages = ['PRD.md', 'CLAUDE.md', 'README.md', 'AGENTS.md'].map((name) => {
    const path = findDocument(snapshot, name);
    return path === undefined ? undefined : languageOf(snapshot.source(path));
  });
  return settings.language ?? languages.find((language) => language) ?? settings.interfaceLanguage;
}
