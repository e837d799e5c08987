import { handOff, handOffEntry, type HandOff } from '../guidance/actions';
import { promptWithLeads } from './audit/leads';
import { Refused } from './failures';
import type { JsonOptions } from './options';
import type { Session } from './session';
import { print, printJson } from './terminal';

export interface PromptOptions extends JsonOptions {
  readonly step?: number;
  readonly check?: number;
}

export async function printPrompt(session: Session, id: string, options: PromptOptions): Promise<void> {
  const { project, settings } = session;
  const { step, check } = options;
  const number = step ?? check;
  const list = step === undefined ? 'checks' : 'steps';
  const outcome =
    number === undefined
      ? handOff(project.snapshot(), session.item(id), settings)
      : handOffEntry(project.snapshot(), session.item(id), settings, { list, number });
  if (outcome.kind === 'refusal') throw new Refused(outcome);
  await printHandOff(session, outcome, options);
}

export async function printHandOff(session: Session, outcome: HandOff, options: JsonOptions): Promise<void> {
  printPromptText(await promptWithLeads(session, outcome), options);
}

export function printPromptText(prompt: string, { json }: JsonOptions): void {
  if (json) printJson({ result: 'prompt', prompt });
  else print(prompt);
}
