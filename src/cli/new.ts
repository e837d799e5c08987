import { t } from '@vscode/l10n';
import { Argument, Option, type Command } from 'commander';
import { newUnit, type NewKind } from '../guidance/create';
import { slugFault, type NewUnit } from '../workflows/common/new-unit';
import { FORMS } from '../workflows/epic/form';
import { ROOT_NAMES } from '../workspace/roots';
import { createAudit, createRefactor } from './audit/new';
import { createTask } from './cadence';
import { WrongUsage } from './failures';
import { createStanding, sayRelated } from './knowledge';
import { chooseForm } from './new-note';
import { fastTrackOption, rootFor, severityOption, subcommandsOf, type NewOptions } from './options';
import { run } from './report-plan';
import type { Session } from './session';

interface Kind {
  /** Those that it takes besides the common ones. */
  readonly flags: readonly string[];
  readonly create: (session: Session, unit: NewUnit, options: NewOptions) => Promise<void>;
}

const KINDS: Readonly<Record<string, Kind>> = {
  feature: { flags: ['--design', '--form'], create: inChosenForm('feature') },
  issue: { flags: ['--severity', '--fast-track', '--form'], create: inChosenForm('issue') },
  roadmap: { flags: [], create: (session, unit, options) => run(session, newUnit('roadmap', unit), options) },
  audit: {
    flags: ['--scope', '--dimensions', '--yes'],
    create: createAudit,
  },
  refactor: {
    flags: ['--scope'],
    create: createRefactor,
  },
  task: { flags: ['--type', '--fresh'], create: createTask },
  requirement: {
    flags: [],
    create: (session, unit, options) => createStanding(session, 'requirement', unit, options),
  },
  architecture: {
    flags: [],
    create: (session, unit, options) => createStanding(session, 'architecture', unit, options),
  },
};

function inChosenForm(kind: NewKind): Kind['create'] {
  return (session, unit, options) => {
    const { design, severity, fastTrack } = options;
    const form = chooseForm(session, unit.root, options);
    return run(session, newUnit(kind, { ...unit, design, severity, fastTrack, form }), options);
  };
}

export function addNewCommand(program: Command, open: () => Promise<Session>): void {
  subcommandsOf(program)
    .changing('new', t('create a piece of work, a requirement or an architecture document'))
    .addArgument(new Argument('<kind>').choices(Object.keys(KINDS)))
    .argument('<slug>', t('lower-case letters, digits and hyphens'))
    .requiredOption('--summary <text>', t('one sentence that says what it is'))
    .addOption(new Option('--root <name>', t('the root to create it in')).choices(ROOT_NAMES))
    .option('--design', t('start a feature with a design instead of an intent'))
    .addOption(severityOption())
    .addOption(fastTrackOption())
    .addOption(
      new Option('--form <form>', t("a work note or a folder; by default the root's")).choices(FORMS),
    )
    .action(async (kind: string, slug: string, options: NewOptions, command: Command) => {
      const fault = slugFault(slug) ?? foreignFlag(command, kind);
      if (fault) throw new WrongUsage(fault);
      const session = await open();
      const root = rootFor(session, options);
      await KINDS[kind]?.create(
        session,
        { root, slug, summary: options.summary, settings: session.settings },
        options,
      );
      if (kind === 'feature' || kind === 'issue')
        sayRelated(session, `${kind}/${session.settings.today}-${slug}`);
    });
}

/** Names a flag that was given, and belongs to other kinds. */
function foreignFlag(command: Command, kind: string): string | undefined {
  for (const option of command.options) {
    const flag = option.long ?? '';
    const takers = Object.keys(KINDS).filter((name) => KINDS[name]?.flags.includes(flag));
    if (
      takers.length > 0 &&
      !takers.includes(kind) &&
      command.getOptionValue(option.attributeName()) !== undefined
    )
      return t('{0} is only for: {1}.', flag, takers.join(', '));
  }
  return undefined;
}
