// What every subcommand asks before it passes a gate.
import { t } from '@vscode/l10n';
import { oneLine } from '../text/display';
import type { Question } from '../workflows/workflow';
import type { Action } from '../workspace/plan';
import { Refused } from './failures';
import type { GateOptions } from './options';
import { accepted, describePlan, reportPlan } from './report-plan';
import type { Session } from './session';
import { agree, ask, canAsk, say } from './terminal';

/** Applies the plan that the person saw and agreed to, or only plans it, and reports either. */
export async function passGate({ project }: Session, action: Action, options: GateOptions): Promise<void> {
  const shown = accepted(action(project.snapshot()));
  if (!options.dryRun && !options.yes) await confirm(describePlan(shown));
  reportPlan(options.dryRun ? shown : accepted(await project.apply(action, shown)), options);
}

/** Returns only if a person agrees. */
export async function confirm(preview: string): Promise<void> {
  say(preview);
  if (!canAsk())
    throw new Refused({
      message: t('This is a gate for a person to pass. Run it on a terminal, or add --yes.'),
    });
  if (!(await agree(t('Go ahead?')))) throw calledOff();
}

export async function askQuestion({ prompt, choices, suggested }: Question): Promise<string> {
  say(prompt);
  choices.forEach(({ label, detail }, index) => {
    say(`  ${index + 1}) ${oneLine(detail ? `${label} — ${detail}` : label)}`);
  });
  const preset = choices.findIndex(({ value }) => value === suggested) + 1;
  for (;;) {
    const answer = await ask(preset > 0 ? t('Number [{0}]:', preset) : t('Number:'));
    if (answer === undefined) throw calledOff();
    const choice = choices[(answer === '' ? preset : Number(answer)) - 1];
    if (choice) return choice.value;
  }
}

export function calledOff(): Refused {
  return new Refused({ message: t('Nothing was changed.') });
}
