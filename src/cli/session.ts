import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { t } from '@vscode/l10n';
import { findItem } from '../guidance/lookup';
import { today } from '../system/clock';
import { findProject } from '../system/find-project';
import { isFolder } from '../system/look-at';
import { NodeFiles } from '../system/node-files';
import { NodeWriter } from '../system/node-writer';
import { ALL_WORKFLOWS, isRefusal } from '../workflows';
import type { Language, Settings } from '../workflows/workflow';
import { FileError } from '../workspace/files';
import type { Item } from '../workspace/item';
import { ItemIndex } from '../workspace/item-index';
import { Project } from '../workspace/project';
import { Refused, WrongUsage } from './failures';
import { localeLanguage } from './locale';
import { say } from './terminal';

export interface GlobalOptions {
  readonly C?: string;
  readonly language?: Language;
}

/** The project that one run of the command line works on. */
export class Session {
  private loaded: ItemIndex | undefined;

  private constructor(
    readonly folder: string,
    readonly roots: readonly string[],
    readonly project: Project,
    readonly settings: Settings,
  ) {}

  static async open({ C: start = '.', language }: GlobalOptions): Promise<Session> {
    if (!isFolder(start)) throw new WrongUsage(t('{0} is not a folder.', resolve(start)));
    const { folder, roots } = findProject(start);
    const project = new Project(new NodeFiles(folder), new NodeWriter(folder, () => true));
    try {
      await project.writer.recover();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      say(t('An interrupted change could not be rolled back: {0}', error.message));
    }
    return new Session(folder, roots, project, {
      today: today(),
      language,
      interfaceLanguage: localeLanguage(),
      home: new NodeFiles(homedir()),
    });
  }

  get index(): ItemIndex {
    return (this.loaded ??= new ItemIndex(this.project.files, this.roots, ALL_WORKFLOWS).load());
  }

  /** False in a project that uses no workflow. */
  get isInUse(): boolean {
    return this.roots.length > 0 || this.index.items.length > 0;
  }

  item(id: string): Item {
    const found = findItem(this.index.items, id);
    if (isRefusal(found)) throw new Refused(found);
    return found;
  }
}
