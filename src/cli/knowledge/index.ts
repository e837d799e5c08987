import { t } from '@vscode/l10n';
import { Argument, InvalidArgumentError, Option, type Command } from 'commander';
import { CHECK_TARGETS, type CheckTarget } from '../../guidance/architecture-check/report';
import { NOTE_TYPES, SHELVES, type NoteType } from '../../workflows/knowledge/types';
import { rootOption, subcommandsOf, type GateOptions, type JsonOptions, type RootOptions } from '../options';
import type { Session } from '../session';
import { captureHelp, captureNote, type CaptureOptions } from './capture';
import { printCheck, type CheckOptions } from './check';
import { groupDocuments, printUpdatePrompt, reviewDocument } from './documents';
import { printKnowledge, printRelated, type ListOptions } from './list';

export { createStanding } from './documents';
export { sayRelated } from './list';

export function addKnowledgeCommands(program: Command, open: () => Promise<Session>): void {
  const { reading, changing, gated } = subcommandsOf(program);

  reading('knowledge', t('list the requirements, architecture documents and notes'))
    .addOption(new Option('--type <name>', t('list only these')).choices(SHELVES))
    .action(async (options: ListOptions) => printKnowledge(await open(), options));

  reading('related <words...>', t('list the decisions, pitfalls and designs that bear on a title')).action(
    async (words: string[], options: JsonOptions) => {
      printRelated(await open(), words.join(' '), options);
    },
  );

  changing('capture', t('write a note, after looking for a similar one'))
    .addArgument(new Argument('<type>').choices(NOTE_TYPES))
    .argument('[slug]', t('lower-case letters, digits and hyphens; by default from the summary'))
    .option('--summary <text>', t('its title'))
    .option('--section <name=text>', t('the text of one section; repeatable'), pair)
    .option('--field <name=value>', t('one frontmatter field; repeatable'), pair)
    .option('--tags <list>', t('parted by commas'))
    .option('--code <file:lines>', t('quote these lines, such as src/store.ts:10-24'))
    .option('--source <id>', t('the work that it came from'))
    .addOption(
      new Option('--update <id>', t('add to this note instead')).conflicts([
        'supersede',
        'new',
        'tags',
        'source',
      ]),
    )
    .addOption(new Option('--supersede <id>', t('take the place of this note')).conflicts('new'))
    .option('--new', t('add it although similar notes exist'))
    .option('--tell-agents', t('add a line on the notes folder to the agent instructions, if they have none'))
    .addOption(rootOption())
    .addHelpText('after', captureHelp)
    .action(async (type: NoteType, slug: string | undefined, options: CaptureOptions) =>
      captureNote(await open(), type, slug, options),
    );

  gated('review <id>', t('mark a requirement or an architecture document as reviewed today'))
    .option('--log <text>', t('add this line to its change log'))
    .action(async (id: string, options: GateOptions & { log?: string }) =>
      reviewDocument(await open(), id, options),
    );

  reading(
    'update <id>',
    t("print the agent's prompt for bringing a requirement or an architecture document up to date"),
  ).action(async (id: string, options: JsonOptions) => printUpdatePrompt(await open(), id, options));

  changing('group <type>', t('move the architecture documents of one type into their own folder'))
    .option('-y, --yes', t('move them without asking'))
    .addOption(rootOption())
    .action(async (type: string, options: GateOptions & RootOptions) =>
      groupDocuments(await open(), type, options),
    );

  reading('check-architecture', t('check a design or the architecture folder, and change nothing'))
    .addArgument(new Argument('<target>').choices(CHECK_TARGETS))
    .argument('[id]', t('the work whose design is checked'))
    .option('--base <branch>', t('what this branch is compared with; by default the main branch'))
    .option('--prompt', t("print the agent's prompt for what was not judged"))
    .addOption(rootOption())
    .action(async (target: CheckTarget, id: string | undefined, options: CheckOptions) =>
      printCheck(await open(), target, id, options),
    );
}

function pair(text: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const [, name, value = ''] = /^([\w-]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError(t('Write NAME=TEXT.'));
  if (Object.hasOwn(earlier, name)) throw new InvalidArgumentError(t('{0} is given twice.', name));
  return { ...earlier, [name]: value };
}
