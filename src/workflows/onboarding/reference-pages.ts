// A page of ours carries the digest of its body. While that holds, nobody has edited it, and it may be refreshed.
import { t } from '@vscode/l10n';
import { bodyRevision } from '../../text/digest';
import { hasChinese } from '../../text/display';
import { renderFrontmatter, setFrontmatter } from '../../text/frontmatter';
import { lineEndAt } from '../../text/lines';
import { createFile, editFile, type FileChange, type Refusal } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import type { Language } from '../workflow';
import { REFERENCE_TEXTS } from './reference-texts';

const STAMP = 'stablehand_revision';

export interface ReferencePage {
  readonly path: string;
  readonly state: 'missing' | 'current' | 'outdated' | 'edited' | 'foreign';
  /** What we would write today. */
  readonly body: string;
}

export function referencePages(snapshot: Snapshot, root: string, language: Language): ReferencePage[] {
  return Object.entries(REFERENCE_TEXTS).map(([name, wording]) => {
    const path = `${root}/reference/${name}`;
    if (!snapshot.entry(path)) return { path, state: 'missing', body: wording[language] };
    const source = snapshot.source(path);
    // It keeps its language, or two colleagues would take turns at rewriting it.
    const body = wording[hasChinese(source.body) ? 'zh' : 'en'];
    const stamp = source.field(STAMP);
    if (stamp === undefined) return { path, state: 'foreign', body };
    if (stamp !== bodyRevision(source.body)) return { path, state: 'edited', body };
    return { path, state: stamp === bodyRevision(body) ? 'current' : 'outdated', body };
  });
}

export function writeReferencePage(
  snapshot: Snapshot,
  { path, state, body }: ReferencePage,
): FileChange | Refusal | undefined {
  const stamp = { [STAMP]: bodyRevision(body) };
  if (state === 'missing')
    return createFile(
      snapshot,
      path,
      renderFrontmatter({ doc_type: 'reference', ...stamp }) + body,
      t('create'),
    );
  if (state !== 'outdated') return undefined;
  const source = snapshot.source(path);
  const { text, frontmatter } = source;
  const fresh = {
    start: frontmatter.bodyStart,
    end: text.length,
    text: `\n${body}`.replaceAll('\n', lineEndAt(text)),
  };
  return editFile(source, [...setFrontmatter(text, frontmatter, stamp), fresh], t('refresh'));
}
