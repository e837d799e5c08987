import { t } from '@vscode/l10n';
import type { NoteType } from '../../workflows/knowledge/types';
import type { Stage } from '../playbooks';
import type { Advice } from '.';
import type { WorkflowName } from './names';

export type Path = 'short' | 'full';

type Creatable = 'feature' | 'issue' | 'roadmap' | 'refactor' | 'audit' | 'requirement' | 'architecture';

/** How a workflow starts in this project, with the words for its button. */
export type Start = { readonly label: string; readonly path?: Path } & (
  | { readonly kind: 'set-up' | 'resume' | 'direct' | 'task' | 'route' }
  | { readonly kind: 'create'; readonly what: Creatable }
  | { readonly kind: 'capture'; readonly type: NoteType }
  | { readonly kind: 'stage'; readonly stage: Stage }
);

/** Unless `path` says otherwise, a request that needs no spec takes the short one. */
export function startOf(workflow: WorkflowName, advice: Advice, path?: Path): Start {
  const { method, sizing, related, isDirect } = advice;
  if (workflow === 'onboard' || !method) return { kind: 'set-up', label: t('Set Up Project') };
  if (workflow === 'continue') return { kind: 'resume', label: related[0]?.next?.label ?? t('Show Work') };
  if (method === 'cadence') return { kind: 'task', label: t('New Task') };
  if (method === 'route') return { kind: 'route', label: t('Start as {0}', sizing.size) };

  const isShort = path ? path === 'short' : sizing.size === 'oneoff-vibe';
  const direct: Start = { kind: 'direct', path: 'short', label: t('Send to Agent') };
  if (isDirect && isShort) return direct;
  switch (workflow) {
    case 'feature':
      return isShort
        ? { kind: 'stage', stage: 'fast-forward', path: 'short', label: t('Fast-Forward It') }
        : { kind: 'create', what: workflow, path: 'full', label: t('Start Feature') };
    case 'issue':
      return isShort
        ? { kind: 'create', what: workflow, path: 'short', label: t('Report on the Fast Track') }
        : { kind: 'create', what: workflow, path: 'full', label: t('Report Issue') };
    case 'refactor':
      return isShort ? direct : { kind: 'create', what: workflow, path: 'full', label: t('Start Refactor') };
    case 'roadmap':
      return { kind: 'create', what: workflow, label: t('Start Roadmap') };
    case 'audit':
      return { kind: 'create', what: workflow, label: t('Start Audit') };
    case 'requirement':
    case 'architecture':
      return { kind: 'create', what: workflow, label: t('Write or Update It') };
    case 'decision':
    case 'learning':
    case 'trick':
      return { kind: 'capture', type: workflow, label: t('Write the Note') };
    case 'explore':
      return sizing.size === 'journal-only'
        ? { kind: 'capture', type: workflow, label: t('Write the Note') }
        : { kind: 'stage', stage: workflow, label: t('Send to Agent') };
    case 'brainstorm':
    case 'guide':
    case 'libdoc':
      return { kind: 'stage', stage: workflow, label: t('Send to Agent') };
  }
}

/** What the size means for this workflow here. Undefined where it changes nothing. */
export function describeSize(workflow: WorkflowName, advice: Advice): string | undefined {
  const { size, rationale, nextAction } = advice.sizing;
  const { kind, path } = startOf(workflow, advice);
  if (kind === 'route')
    return t('Size: {0}. {1} Scope: {2}. {3}', size, rationale, describeScope(advice), nextAction);
  if (!path) return undefined;
  return path === 'short'
    ? t('It takes the short path. {0}', rationale)
    : t('It takes the full path. {0}', rationale);
}

export function describeScope({ sizing: { scope, files } }: Advice): string {
  const label = { small: t('small'), medium: t('medium'), large: t('large') }[scope];
  return files === undefined
    ? t('{0}, until the code has been read', label)
    : t('{0} (files: {1})', label, files);
}
