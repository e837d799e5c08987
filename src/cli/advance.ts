import { t } from '@vscode/l10n';
import { advance } from '../guidance/actions';
import { closesWork } from '../guidance/closing';
import { partsOf } from '../guidance/lookup';
import { DECISION } from '../workflows/common/answer';
import { awaitsClosing, closeRefactor } from '../workflows/refactor/close';
import type { Answers, Question } from '../workflows/workflow';
import { isOpen, type Item } from '../workspace/item';
import type { Refusal } from '../workspace/plan';
import { offerClosing, offerResolving } from './closing';
import { Refused } from './failures';
import { askQuestion, confirm } from './gate';
import type { GateOptions } from './options';
import { printHandOff } from './prompt';
import { accepted, describePlan, reportPlan } from './report-plan';
import type { Session } from './session';
import { canAsk, say } from './terminal';

export interface AdvanceOptions extends GateOptions {
  readonly plan?: string;
  readonly severity?: string;
  readonly fastTrack?: boolean;
  readonly commit?: boolean;
  readonly answer?: string;
  readonly decision?: Answers;
  readonly comment?: string;
  readonly leftOpen?: string;
  readonly to?: string;
  readonly slug?: string;
  readonly type?: string;
  readonly skill?: string;
  readonly resolve?: boolean;
}

export async function advanceItem(session: Session, id: string, options: AdvanceOptions): Promise<void> {
  const { project, settings } = session;
  const item = session.item(id);
  const asking = canAsk() && !options.yes && !options.dryRun;
  const snapshot = project.snapshot();
  // Else a repeated answer would pass whichever gate comes next.
  if ((options.answer ?? options.decision) !== undefined && item.next?.action !== 'answer')
    throw new Refused({ message: t('{0} has no question that waits for an answer.', item.id) });
  if (item.next?.action === 'triage') throw new Refused(triageAdvice(session, item));
  const closesRefactor = awaitsClosing(snapshot, item);
  const closes = closesRefactor || closesWork(item);
  for (const flag of idleFlags(item, options, closes)) say(t('{0} has no effect at this step.', flag));

  let answers: Answers = {
    plan: options.plan,
    severity: options.severity,
    path: options.fastTrack ? 'fast-track' : undefined,
    answer: options.answer,
    ...options.decision,
    comment: options.comment,
    leftOpen: options.leftOpen,
    to: options.to,
    slug: options.slug,
    type: options.type,
    skill: options.skill,
  };
  const action = (): ReturnType<typeof advance> =>
    closesRefactor ? closeRefactor(item, settings) : advance(item, settings, answers);
  let outcome = action()(snapshot);
  while (outcome.kind === 'question') {
    answers = { ...answers, [outcome.key]: asking ? await askQuestion(outcome) : suggestedAnswer(outcome) };
    outcome = action()(snapshot);
  }
  if (outcome.kind === 'hand-off') {
    // --yes asks for a gate, and that gate is shut.
    if (outcome.unmet && options.yes) throw new Refused(outcome.unmet);
    if (outcome.unmet) say(new Refused(outcome.unmet).message);
    say(t("The next step is the agent's. Give it this prompt:"));
    await printHandOff(session, outcome, options);
    return;
  }
  const shown = accepted(outcome);
  if (options.dryRun) {
    reportPlan(shown, options);
    return;
  }
  if (shown.gate && !options.yes) await confirm(describePlan(shown));
  const applied = accepted(await project.apply(action(), shown));
  if (asking && shown.gate && !options.json) say(t('Done. "stablehand undo" takes it back.'));
  else reportPlan(applied, options);
  if (!closes) return;
  const resolved = await offerResolving(session, item, { asking, resolve: options.resolve ?? false });
  const closing = { ...applied, changes: [...applied.changes, ...resolved] };
  await offerClosing(session, item, closing, { asking, commit: options.commit ?? false });
}

/** An audit advances through its findings. */
function triageAdvice({ index }: Session, audit: Item): Pick<Refusal, 'message' | 'at'> {
  const open = partsOf(index.items, audit).filter(isOpen);
  const ids = open.map(({ id }) => id).join(', ');
  return { message: t('Advance, resolve or drop its open findings: {0}', ids), at: audit.next?.at };
}

function idleFlags(item: Item, options: AdvanceOptions, closes: boolean): string[] {
  const { plan, severity, fastTrack, commit, comment, leftOpen, to, slug, resolve } = options;
  const action = item.next?.action;
  return [
    plan !== undefined && action !== 'choose-plan' && '--plan',
    severity !== undefined && action !== 'confirm' && action !== 'choose-plan' && '--severity',
    fastTrack === true && action !== 'confirm' && '--fast-track',
    comment !== undefined && action !== 'answer' && '--comment',
    leftOpen !== undefined && action !== 'accept' && '--left-open',
    to !== undefined && action !== 'promote' && '--to',
    slug !== undefined && action !== 'promote' && '--slug',
    options.type !== undefined && action !== 'confirm-type' && '--type',
    options.skill !== undefined && action !== 'confirm-type' && '--skill',
    resolve === true && !closes && '--resolve',
    commit === true && !closes && '--commit',
  ].filter((flag) => flag !== false);
}

function suggestedAnswer({ key, prompt, choices, suggested }: Question): string {
  if (suggested !== undefined) return suggested;
  const values = choices.map(({ value }) => value).join(', ');
  const flag = key.startsWith(DECISION) ? `decision ${key.slice(DECISION.length)}=…` : key;
  throw new Refused({ message: t('{0} Give --{1} with one of: {2}.', prompt, flag, values) });
}
