import { basename } from 'node:path';
import * as vscode from 'vscode';
import { mentionsOfFile, type Mention } from '../../guidance/mentions';
import { checkIndex, problemsIn, type Checked } from '../../rules/check';
import { checkCode } from '../../rules/code/check-code';
import type { Citing } from '../../rules/code/citations';
import { listCode, type CodeFiles } from '../../rules/code/code-files';
import { configured } from '../../rules/config';
import { documentAt } from '../../rules/documents';
import { NodeCodeHistory } from '../../system/node-code-history';
import { pause } from '../../system/pause';
import { markdownIt, yaml } from '../../text/libraries';
import type { Settings } from '../../workflows/workflow';
import { fileName } from '../../workspace/files';
import { sortProblems, type Problem } from '../../workspace/problem';
import type { Project } from '../../workspace/project';
import type { UnitIndex } from '../../workspace/unit-index';
import { extract, type Extracted, type PackedCiting } from './extracted';
import { paced } from './pacing';

/** What the checks need of the `OpenProject` that owns them. */
interface CheckedProject extends Pick<Project, 'files' | 'snapshot'> {
  readonly folder: string;
  readonly roots: readonly string[];
  readonly settings: Settings;
}

/** What the rules know of one project. Its three parts are brought up to date in order of their cost. */
export class ProjectChecks {
  private readonly index: UnitIndex<Checked<Extracted>>;
  private readonly history: NodeCodeHistory;
  private listing: Promise<CodeFiles> | undefined;
  /** The documents in view, checked ahead of the rest. */
  private readonly ahead = new Map<string, readonly Problem[]>();
  private checked: readonly Checked<Extracted>[] = [];
  private inDocuments: readonly Problem[] = [];
  private citing: readonly PackedCiting[] = [];
  private againstCode: readonly Problem[] = [];
  /** The documents that `againstCode` is about; undefined once the code has changed. */
  private checkedAgainstCode: readonly PackedCiting[] | undefined;

  constructor(
    private readonly project: CheckedProject,
    private readonly isExcluded: (path: string) => boolean,
  ) {
    this.index = checkIndex(project.files, project.roots, extract, isExcluded);
    this.history = new NodeCodeHistory(project.folder, () => vscode.workspace.isTrusted);
  }

  get problems(): Problem[] {
    const found = this.inDocuments.filter(({ file }) => !this.ahead.has(file));
    const all = [...this.index.problems, ...found, ...[...this.ahead.values()].flat(), ...this.againstCode];
    return sortProblems(configured(this.project.snapshot(), all));
  }

  /** The problems of one document that can be fixed as it is this moment. */
  fixableNow(path: string): Problem[] {
    const snapshot = this.project.snapshot();
    const { text } = snapshot.source(path);
    const againstCode = this.againstCode.filter(({ file, fix }) => file === path && fix?.basis === text);
    const own = this.check(path)?.filter(({ fix }) => fix) ?? [];
    return sortProblems(configured(snapshot, [...own, ...againstCode]));
  }

  files(): Promise<CodeFiles> {
    return (this.listing ??= listCode(
      this.project.files,
      this.history,
      pause,
      basename(this.project.folder),
    ));
  }

  async mentionsOf(path: string): Promise<Mention[]> {
    const name = fileName(path);
    const found: Mention[] = [];
    const snapshot = this.project.snapshot();
    for (const { extra } of this.checked) {
      const named = extra?.mentions?.endingWith(name) ?? [];
      if (named.length === 0) continue;
      found.push(...mentionsOfFile(snapshot, await this.files(), named, path));
      await pause();
    }
    return found;
  }

  invalidate(path: string): void {
    this.index.invalidate(path);
  }

  /** Notes a change outside the roots, and says whether a document may care. */
  noticeCode(path: string, change: 'created' | 'changed' | 'deleted'): boolean {
    if (change !== 'changed') this.listing = undefined;
    const name = fileName(path);
    // A folder is reported alone, whatever it holds.
    const mayBeFolder = change !== 'changed' && !name.includes('.');
    const matters = mayBeFolder || this.citing.some((each) => each.mayCite(name));
    if (matters) this.checkedAgainstCode = undefined;
    return matters;
  }

  /** After a commit, a checkout or a grant of trust. */
  forgetCode(): void {
    this.listing = undefined;
    this.checkedAgainstCode = undefined;
  }

  checkAhead(path: string): void {
    const problems = this.check(path);
    if (problems) this.ahead.set(path, problems);
  }

  async checkDocuments(isWanted: () => boolean): Promise<void> {
    const overtaken = [...this.ahead];
    // Loading one fills a slice by itself, and would otherwise lengthen a rule's.
    for (const load of [markdownIt, yaml]) {
      load();
      await pause();
    }
    await paced(this.index.update(), isWanted);
    this.checked = this.index.values;
    // Few documents have either, and `flatMap` is slow over many.
    this.inDocuments = this.checked
      .filter(({ problems }) => problems.length > 0)
      .flatMap(({ problems }) => problems);
    this.citing = this.checked.map(({ extra }) => extra?.citing).filter((citing) => citing !== undefined);
    // One checked ahead in the meantime may be newer than the index, and waits for the next pass.
    for (const [path, problems] of overtaken) if (this.ahead.get(path) === problems) this.ahead.delete(path);
    const cited = new Set(this.citing.map(({ path }) => path));
    this.againstCode = this.againstCode.filter(({ file }) => cited.has(file));
  }

  async checkAgainstCode(): Promise<void> {
    const { citing, checkedAgainstCode: last, history, project } = this;
    if (last?.length === citing.length && last.every((each, index) => each === citing[index])) return;
    this.checkedAgainstCode = citing;
    const host = { history, pause, files: () => this.files(), today: project.settings.today };
    const unpacked: Citing[] = [];
    for (const each of citing) {
      unpacked.push(each.unpack());
      await pause();
    }
    this.againstCode = await checkCode(project.snapshot(), unpacked, host);
  }

  private check(path: string): Problem[] | undefined {
    const document = this.isExcluded(path) ? undefined : documentAt(this.project.snapshot(), path);
    return document && problemsIn(document);
  }
}
