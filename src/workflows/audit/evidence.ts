// Code, quoted as the evidence of a finding.
import { t } from '@vscode/l10n';
import { codeBlock, codeSpan, outdented } from '../../text/markdown/code';
import { resolvePath } from '../../workspace/files';
import { refuse, type Refusal } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';

const MOST_LINES = 60;

export interface Evidence {
  readonly path: string;
  /** Counted from 1, both included. */
  readonly first: number;
  readonly last: number;
  readonly code: string;
}

/** From `file:line` or `file:first-last`. */
export function readEvidence(snapshot: Snapshot, place: string): Evidence | Refusal {
  const [, written, from, to = from] = /^(.+):(\d+)(?:-(\d+))?$/.exec(place.trim()) ?? [];
  if (written === undefined) return refuse(t('Give the evidence as file:line or file:first-last.'));
  const path = written.startsWith('/') ? undefined : resolvePath('', written.replaceAll('\\', '/'));
  if (path === undefined || snapshot.entry(path)?.isFolder !== false)
    return refuse(t('{0} is not in this project.', written));
  const source = snapshot.source(path);
  if (source.unreadable) return refuse(source.obstacle?.message ?? path, source.obstacle);
  const lines = source.text.replace(/\r?\n$/, '').split(/\r\n?|\n/);
  const [first, last] = [Number(from), Number(to)];
  if (first < 1 || last < first || last > lines.length)
    return refuse(t('{0} has the lines 1 to {1}.', path, lines.length));
  return { path, first, last, code: lines.slice(first - 1, last).join('\n') };
}

export function anchorOf({ path, first, last }: Evidence): string {
  return `${path}:${last > first ? `${first}-${last}` : first}`;
}

export function evidenceText(evidence: Evidence): string {
  const all = evidence.code.split(/\r\n?|\n/);
  const lines = [...outdented(all.slice(0, MOST_LINES)), ...(all.length > MOST_LINES ? ['…'] : [])];
  const language = /\.(\w+)$/.exec(evidence.path)?.[1] ?? '';
  return `${codeSpan(anchorOf(evidence))}\n\n${codeBlock(lines, language)}`;
}
