import { t } from '@vscode/l10n';
import { documentsBelow } from '../../rules/documents';
import { ARCHITECTURE_INDEXES } from '../../workflows/knowledge/types';
import { renderFrontmatter } from '../../text/frontmatter';
import { escapeMarkdown } from '../../text/markdown/inline';
import { encodedPath } from '../../text/markdown/links';
import { titleOf } from '../../workflows/common/document';
import { AGENTS_TEMPLATE, ARCHITECTURE_INDEX, ATTENTION } from '../../workflows/onboarding/first-pages';
import type { Language } from '../../workflows/workflow';
import { fileName, isMarkdown, isWithin, relativePath } from '../../workspace/files';
import { createFile, type FileChange, type Move, type Refusal } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';

export const AGENTS_FILE = 'AGENTS.md';

const FOLDERS = ['features', 'issues', 'refactors', 'audits', 'roadmap', 'requirements', 'compound'];

export function hasIndex(snapshot: Snapshot, root: string): boolean {
  const indexes = ARCHITECTURE_INDEXES.map((name) => name.toLowerCase());
  return snapshot.list(`${root}/architecture`).some(({ name }) => indexes.includes(name.toLowerCase()));
}

/** The pages and folders that a root lacks, apart from the reference pages. A folder ends in a slash. */
export function missingParts(snapshot: Snapshot, root: string): string[] {
  const has = (name: string): boolean => snapshot.entry(`${root}/${name}`) !== undefined;
  return [
    ...(has('attention.md') ? [] : ['attention.md']),
    ...(hasIndex(snapshot, root) ? [] : ['architecture/ARCHITECTURE.md']),
    ...FOLDERS.filter((folder) => !has(folder) && !(folder === 'features' && has('feature'))).map(
      (folder) => `${folder}/`,
    ),
  ].map((part) => `${root}/${part}`);
}

/** Creates the parts that are missing, and that none of `arrivals` is about to supply. */
export function fillGaps(
  snapshot: Snapshot,
  root: string,
  language: Language,
  arrivals: readonly Move[],
): (FileChange | Refusal)[] {
  return missingParts(snapshot, root)
    .filter((part) => !arrivals.some(({ to }) => isWithin(to, part.replace(/\/$/, ''))))
    .map((part) => {
      // Git keeps no empty folder.
      if (part.endsWith('/')) return createFile(snapshot, `${part}.gitkeep`, '', t('create'));
      const text =
        fileName(part) === 'attention.md'
          ? renderFrontmatter({ doc_type: 'attention' }) + ATTENTION[language]
          : renderFrontmatter({ doc_type: 'architecture-index' }) +
            ARCHITECTURE_INDEX[language] +
            indexLinks(snapshot, `${root}/architecture`, arrivals);
      return createFile(snapshot, part, text, t('create'));
    });
}

function indexLinks(snapshot: Snapshot, folder: string, arrivals: readonly Move[]): string {
  const present = documentsBelow(snapshot, folder)
    .filter(isMarkdown)
    .map((path) => ({ from: path, to: path }));
  const links = [...present, ...arrivals.filter(({ to }) => isWithin(to, folder))].map(({ from, to }) => {
    const title = escapeMarkdown(titleOf(snapshot.source(from)) ?? fileName(to));
    return `- [${title}](${encodedPath(relativePath(folder, to))})\n`;
  });
  return links.length === 0 ? '' : `\n${links.join('')}`;
}

export function lacksAgentsFile(snapshot: Snapshot): boolean {
  return !snapshot.list('').some(({ name }) => name.toLowerCase() === AGENTS_FILE.toLowerCase());
}

export function createAgentsTemplate(snapshot: Snapshot, language: Language): FileChange | Refusal {
  return createFile(snapshot, AGENTS_FILE, AGENTS_TEMPLATE[language], t('create from the template'));
}
