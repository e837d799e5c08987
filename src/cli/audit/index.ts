// The subcommands for audits and refactors, and the flags that they add to `new` and `advance`.
import { t } from '@vscode/l10n';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { addFinding, type NewFinding } from '../../workflows/audit/add-finding';
import { resolveFinding, supersede } from '../../workflows/audit/close';
import {
  CONFIDENCES,
  FINDING_SEVERITIES,
  natureOf,
  NATURES,
  WORK_KINDS,
  type Nature,
} from '../../workflows/audit/terms';
import { selectEntry } from '../../workflows/refactor/scan';
import { excerptAt } from '../excerpt';
import { subcommandCalled, subcommandsOf, type ChangeOptions } from '../options';
import { run } from '../report-plan';
import type { Session } from '../session';

interface FindingOptions extends ChangeOptions, Omit<NewFinding, 'title' | 'evidence' | 'settings'> {
  readonly summary: string;
  readonly at: string;
}

export function addAuditCommands(program: Command, open: () => Promise<Session>): void {
  const { changing } = subcommandsOf(program);
  subcommandCalled(program, 'new')
    .option('--scope <text>', t('of an audit or a refactor: folders, globs, keywords or a description'))
    .option('--dimensions <list>', t('of an audit; by default all of {0}', NATURES.join(',')), dimensions)
    .option('-y, --yes', t('create an audit without asking'));
  subcommandCalled(program, 'advance')
    .addOption(
      new Option('--to <kind>', t('what a finding becomes; by default what it suggests')).choices(WORK_KINDS),
    )
    .option('--slug <slug>', t('for the work that a finding becomes'))
    .option('--resolve', t('once it is closed, resolve the finding that it came from'));

  changing('add-finding <audit>', t('add a finding, with code as its evidence'))
    .requiredOption('--summary <text>', t('one sentence that says what it is'))
    .requiredOption('--at <file:line>', t("the evidence, from the project's top; also file:first-last"))
    .addOption(
      new Option('--nature <nature>', t('what kind of fault it is')).choices(NATURES).makeOptionMandatory(),
    )
    .addOption(
      new Option('--severity <level>', t('how much it matters'))
        .choices(FINDING_SEVERITIES)
        .makeOptionMandatory(),
    )
    .addOption(new Option('--confidence <level>', t('how sure it is')).choices(CONFIDENCES).default('medium'))
    .addOption(
      new Option('--action <kind>', t('what it should become; by default what suits its nature')).choices(
        WORK_KINDS,
      ),
    )
    .option('--impact <text>', t('who is affected, and when'))
    .action(async (id: string, options: FindingOptions) => addFindingAt(await open(), id, options));

  changing('resolve <finding>', t('mark a finding as resolved'))
    .option('--note <text>', t('how it was resolved'))
    .action(async (id: string, options: ChangeOptions & { note?: string }) => {
      const session = await open();
      await run(session, resolveFinding(session.item(id), options.note), options);
    });

  changing('supersede <audit>', t('mark an audit as superseded'))
    .requiredOption('--by <audit>', t('the audit that takes its place'))
    .action(async (id: string, options: ChangeOptions & { by: string }) => {
      const session = await open();
      await run(session, supersede(session.item(id), session.item(options.by)), options);
    });

  changing('take <refactor>', t('take an entry of a scan'))
    .argument('<n>', t('the number in its heading'), entryNumber)
    .action(async (id: string, number: number, options: ChangeOptions) => {
      const session = await open();
      await run(session, selectEntry(session.item(id), { number }, { choice: 'taken' }), options);
    });

  changing('skip <refactor>', t('skip an entry of a scan'))
    .argument('<n>', t('the number in its heading'), entryNumber)
    .requiredOption('--reason <text>', t('why it is skipped'))
    .action(async (id: string, number: number, options: ChangeOptions & { reason: string }) => {
      const session = await open();
      const selection = { choice: 'skipped', reason: options.reason } as const;
      await run(session, selectEntry(session.item(id), { number }, selection), options);
    });
}

function addFindingAt(session: Session, id: string, options: FindingOptions): Promise<void> {
  const { settings } = session;
  const audit = session.item(id);
  const evidence = excerptAt(session, '--at', options.at);
  return run(session, addFinding(audit, { ...options, title: options.summary, evidence, settings }), options);
}

function dimensions(text: string): Nature[] {
  const natures = text.split(/[,，、]/).map(natureOf);
  if (natures.includes(undefined)) throw new InvalidArgumentError(t('Choose from: {0}.', NATURES.join(', ')));
  return NATURES.filter((nature) => natures.includes(nature));
}

function entryNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError(t('Give the number in its heading.'));
  return Number(text);
}
