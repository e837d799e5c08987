import { t } from '@vscode/l10n';
import { advise, type Advice } from '../../guidance/router';
import type { WorkflowName } from '../../guidance/router/names';
import { scopeIn } from '../../guidance/router/scope';
import { describeScope, startOf } from '../../guidance/router/start';
import { describeWorkflow } from '../../guidance/router/wording';
import { oneLine } from '../../text/display';
import { suggestSlug } from '../../workflows/common/new-unit';
import type { JsonOptions } from '../options';
import type { Session } from '../session';
import { factRows, print, printJson, styled, type NamedFact } from '../terminal';

interface Choice {
  readonly workflow: WorkflowName;
  readonly label: string;
  readonly command: readonly string[];
}

export function printAdvice(session: Session, request: string, { json }: JsonOptions): void {
  const situation = {
    snapshot: session.project.snapshot(),
    roots: session.roots,
    items: session.index.items,
  };
  const advice = advise(request, situation);
  const choices = (advice.question?.between ?? []).map((workflow) => ({
    workflow,
    label: describeWorkflow(workflow).choice,
    command: commandFor(workflow, advise(request, situation, workflow)),
  }));
  if (json) printJson(adviceJson(advice, choices));
  else print(adviceText(advice, choices));
}

function adviceJson(advice: Advice, choices: readonly Choice[]): object {
  const { workflow, sizing, impact } = advice;
  return {
    workflow: workflow ?? null,
    question: advice.question?.text ?? null,
    reason: advice.reason,
    related: advice.related.map(({ id }) => id),
    choices,
    introduction: advice.introduction ?? null,
    afterwards: advice.afterwards ?? null,
    method: advice.method ?? null,
    path: (workflow && startOf(workflow, advice).path) ?? null,
    command: workflow ? commandFor(workflow, advice) : null,
    size: sizing.size,
    rationale: sizing.rationale,
    scope: sizing.scope,
    estimatedFiles: sizing.files ?? null,
    nextAction: sizing.nextAction,
    exploreFirst: sizing.exploreFirst ?? false,
    journalType: sizing.journalType ?? null,
    behaviorPreservation: sizing.behaviorPreservation ?? null,
    modules: impact.modules.map(({ id }) => id),
  };
}

function adviceText(advice: Advice, choices: readonly Choice[]): string {
  const { workflow, question, introduction, afterwards, related } = advice;
  const heading = question
    ? question.text
    : t('Recommended: {0}', advice.isDirect ? t('A direct edit') : workflow);
  const facts: NamedFact[] = [
    ...choices.map(({ label, command }): NamedFact => [label, shellLine(command)]),
    [t('Why'), question ? undefined : advice.reason],
    [t('Afterwards'), afterwards],
    ...related.map(({ id, title }): NamedFact => [t('Open work'), `${id}  ${title}`]),
    ...(workflow && workflow !== 'continue' && advice.request !== '' ? sizeFacts(advice) : []),
    [t('Start'), workflow && shellLine(commandFor(workflow, advice))],
  ];
  return [...(introduction ? [introduction, ''] : []), styled('bold', heading), ...factRows(facts)].join(
    '\n',
  );
}

function sizeFacts(advice: Advice): NamedFact[] {
  const { size, rationale, nextAction, journalType, behaviorPreservation } = advice.sizing;
  // The rest is route's way of working, which would mislead in another.
  const details: NamedFact[] = [
    [t('Journal type'), journalType],
    [t('Behavior'), behaviorPreservation],
    [t('Modules'), advice.impact.modules.map(({ id }) => id).join(', ')],
    [t('Next action'), nextAction],
  ];
  return [
    [t('Size'), `${size} — ${rationale}`],
    [t('Scope'), describeScope(advice)],
    ...(advice.method === 'route' ? details : []),
  ];
}

/** The arguments of the command that starts it. */
function commandFor(workflow: WorkflowName, advice: Advice): string[] {
  const way = startOf(workflow, advice);
  const text = oneLine(advice.request) || 'TEXT';
  const naming = [suggestSlug(advice.request) || 'SLUG', '--summary', text];
  switch (way.kind) {
    case 'set-up':
      return ['init'];
    case 'resume':
      return advice.related[0] ? ['advance', advice.related[0].id] : ['status'];
    case 'task':
      return ['new', 'task', ...naming];
    case 'route': {
      const { size, journalType } = advice.sizing;
      return ['route', 'start', size, text, ...(journalType ? ['--type', journalType] : [])];
    }
    case 'direct':
      return ['route', 'start', 'oneoff-vibe', text];
    case 'stage':
      return ['playbook', way.stage, text];
    case 'capture':
      return ['capture', way.type, ...naming];
    case 'create': {
      const flags =
        way.what === 'audit' ? ['--scope', scopeIn(text)] : way.path === 'short' ? ['--fast-track'] : [];
      return ['new', way.what, ...naming, ...flags];
    }
  }
}

function shellLine(command: readonly string[]): string {
  const quoted = (word: string): string =>
    /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  return ['stablehand', ...command.map(quoted)].join(' ');
}
