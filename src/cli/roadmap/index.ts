import { t } from '@vscode/l10n';
import { InvalidArgumentError, type Command } from 'commander';
import { findItem } from '../../guidance/lookup';
import { inList } from '../../text/phrases';
import { isRefusal } from '../../workflows';
import { slugFault } from '../../workflows/common/new-unit';
import { createItemsFile } from '../../workflows/roadmap/both-files';
import { addEntry, editEntry, moveEntry, type EntryEdit } from '../../workflows/roadmap/edit';
import { setPaused } from '../../workflows/roadmap/pause';
import { startNext } from '../../workflows/roadmap/start';
import { isOpen, type Item } from '../../workspace/item';
import type { Action } from '../../workspace/plan';
import { advanceItem } from '../advance';
import { Refused, WrongUsage } from '../failures';
import { subcommandsOf, type ChangeOptions, type GateOptions, type JsonOptions } from '../options';
import { run } from '../report-plan';
import { printRoadmap } from './items';
import type { Session } from '../session';

interface FieldOptions extends ChangeOptions {
  readonly slug?: string;
  readonly description?: string;
  readonly dependsOn?: string[];
  readonly minimalLoop?: boolean;
  readonly notes?: string;
}

export function addRoadmapCommands(program: Command, open: () => Promise<Session>): void {
  const group = program
    .command('roadmap')
    .description(t("list, add, edit, order and start a roadmap's items"));
  const { reading, changing, gated } = subcommandsOf(group);
  const withFields = (command: Command): Command =>
    command
      .option('--minimal-loop', t('make it the one item that first works end to end'))
      .option('--no-minimal-loop', t('it is not the minimal loop'))
      .option('--notes <text>', t('its notes; an empty text removes them'));

  async function change(options: ChangeOptions, plan: (session: Session) => Action): Promise<void> {
    const session = await open();
    await run(session, plan(session), options);
  }
  const edit = (id: string, options: ChangeOptions, fields: EntryEdit): Promise<void> =>
    change(options, (session) => editEntry(...entryIn(session, id), fields));

  reading('items [roadmap]', t('list the items in order, with what is ready and what is blocked')).action(
    async (id: string | undefined, options: JsonOptions) => {
      const session = await open();
      printRoadmap(session, roadmapIn(session, id), options);
    },
  );

  withFields(changing('add <roadmap> <slug>', t('add an item at the end')))
    .requiredOption('--description <text>', t('one sentence that says what it is'))
    .option('--depends-on <slugs>', t('the items that it waits for, parted by commas; repeatable'), slugList)
    .action((id: string, slug: string, options: FieldOptions & { description: string }) =>
      change(options, (session) => addEntry(roadmapIn(session, id), { ...options, slug: validSlug(slug) })),
    );

  withFields(changing('edit <item>', t('change an item')))
    .option('--description <text>', t('one sentence that says what it is'))
    .option('--slug <slug>', t('rename an item that is not started'), validSlug)
    .action((id: string, options: FieldOptions) => {
      const { slug, description, minimalLoop, notes } = options;
      if ((slug ?? description ?? minimalLoop ?? notes) === undefined)
        throw new WrongUsage(t('Give --description, --notes, --slug or --minimal-loop.'));
      return edit(id, options, { slug, description, minimalLoop, notes });
    });

  changing('depend <item> <slugs...>', t('make an item wait for others'))
    .option('--remove', t('remove these dependencies instead'))
    .action((id: string, words: string[], options: ChangeOptions & { remove?: boolean }) => {
      const slugs = slugList(words.join());
      return edit(id, options, options.remove ? { removeDependencies: slugs } : { addDependencies: slugs });
    });

  changing('move <item>', t('move an item in the order'))
    .argument('<to>', t('a position counted from 1, up or down'), destination)
    .action((id: string, to: ReturnType<typeof destination>, options: ChangeOptions) =>
      change(options, (session) => moveEntry(...entryIn(session, id), to)),
    );

  changing('next [roadmap]', t('start the next ready item, the minimal loop first')).action(
    (id: string | undefined, options: ChangeOptions) =>
      change(options, (session) => startNext(roadmapIn(session, id), session.settings)),
  );

  changing('pause <roadmap>', t('pause a roadmap, so that none of its items starts')).action(
    (id: string, options: ChangeOptions) =>
      change(options, (session) => setPaused(roadmapIn(session, id), true)),
  );

  changing('resume <roadmap>', t('make a paused roadmap active again')).action(
    (id: string, options: ChangeOptions) =>
      change(options, (session) => setPaused(roadmapIn(session, id), false)),
  );

  gated('complete <roadmap>', t('complete a roadmap whose items are all closed')).action(
    async (id: string, options: GateOptions) => {
      const session = await open();
      const roadmap = roadmapIn(session, id);
      const { next } = roadmap;
      if (next && next.action !== 'complete')
        throw new Refused({
          message: t('{0} cannot be completed yet. {1}.', roadmap.id, next.reason),
          at: next.at,
        });
      await advanceItem(session, `${roadmap.root}:${roadmap.id}`, options);
    },
  );

  changing('extract <roadmap>', t("create a missing items file from the list in the roadmap's text")).action(
    (id: string, options: ChangeOptions) =>
      change(options, (session) => createItemsFile(roadmapIn(session, id))),
  );
}

/** Among one kind, since a feature takes the slug of its item. */
function itemOfKind({ index }: Session, kind: string, id: string): Item {
  const found = findItem(
    index.items.filter((item) => item.kind === kind),
    id,
  );
  if (isRefusal(found)) throw new Refused(found);
  return found;
}

function roadmapIn(session: Session, id: string | undefined): Item {
  if (id !== undefined) return itemOfKind(session, 'roadmap', id);
  const open = session.index.items.filter((item) => item.kind === 'roadmap' && isOpen(item));
  const active = open.filter(({ phase }) => phase === 'active');
  const [only, second] = active.length > 0 ? active : open;
  if (!only) throw new Refused({ message: t('No roadmap is open.') });
  if (second) throw new Refused({ message: t('Name a roadmap: {0}.', inList(open.map(({ name }) => name))) });
  return only;
}

function entryIn(session: Session, id: string): [roadmap: Item, slug: string] {
  const { root, parent = '', name } = itemOfKind(session, 'roadmap-item', id);
  return [itemOfKind(session, 'roadmap', `${root}:${parent}`), name];
}

function slugList(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(/[,，、\s]+/).filter((slug) => slug !== '')];
}

function validSlug(slug: string): string {
  const fault = slugFault(slug);
  if (fault) throw new WrongUsage(fault);
  return slug;
}

function destination(text: string): number | 'up' | 'down' {
  if (text === 'up' || text === 'down') return text;
  if (!/^[1-9]\d*$/.test(text))
    throw new InvalidArgumentError(t('Give a position counted from 1, up or down.'));
  return Number(text);
}
