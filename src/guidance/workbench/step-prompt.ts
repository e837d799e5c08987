import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { listed, paragraphs } from '../prompt/text';
import type { Progress, Step } from './progress';
import type { Workbench } from './workbench';

/** For a step that no item stands behind. An item brings its own prompt. */
export function stepPrompt(bench: Workbench, { kept, steps }: Progress, step: Step): string {
  const { git, context, usesCodesop } = bench;
  const isFinishing = step.key === 'finish' || step.key === 'finish-changes';
  const pullRequest = git.kind === 'git' && typeof git.pullRequest === 'object' ? git.pullRequest : undefined;
  return paragraphs([
    t('Step {0} of {1}: {2}', step.number, steps.length, step.label),
    kept.request === '' ? '' : t('The pipeline leads to this request: {0}', oneLine(kept.request)),
    pullRequest ? t('The open pull request is #{0}.', pullRequest.number) : '',
    listed(t('Read first:'), context),
    skillAdvice(step),
    kept.kind !== undefined && step.key.startsWith(kept.kind)
      ? t(
          'Start it as a new {0} in {1}/, following the CodeStable conventions.',
          kept.kind,
          bench.roots[0] ?? '',
        )
      : '',
    listed(t('The whole pipeline:'), steps.map(stepLine)),
    usesCodesop && git.kind === 'git' && git.isLinkedWorktree ? worktreeRule() : '',
    usesCodesop && isFinishing
      ? t(
          'End with the documents gate (## 文档判定): one line each for CLAUDE.md, PRD.md, README.md and any CONTEXT.md, saying "updated", or "not updated" and why.',
        )
      : '',
    t('Do this step only, and tell me when it is done.'),
  ]);
}

export function worktreeRule(): string {
  return t("This is a git worktree: in PRD.md, change only this branch's own record of parallel work.");
}

function skillAdvice({ skill, installed }: Step): string {
  if (skill === undefined) return '';
  return installed
    ? t('Use the skill {0}.', skill)
    : t('Use the skill {0} if you have it. If not, say so and do the step without it.', skill);
}

function stepLine({ state, number, label }: Step): string {
  return `${state === 'pending' ? '☐' : '☑'} ${number}. ${state === 'skipped' ? t('{0} (skipped)', label) : label}`;
}
