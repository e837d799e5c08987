import * as vscode from 'vscode';
import type { Answers } from '../../workflows/workflow';
import { showBoard } from '../board/show';
import { registerCommandTable } from '../command-table';
import { setUpProject } from '../onboarding/set-up';
import type { Projects } from '../projects/projects';
import type { WorkView } from '../views/work-view';
import { advanceItem, copyPrompt } from './advance';
import { commitWork } from './commit';
import { createFeature } from './create';
import { filterWork, goToItem } from './find';
import { editReport, recordFix, reportIssue } from './issue';
import { installSkillsIn } from './install-skills';
import { draftDocument, dropItem, openRow } from './item';
import { mark, type EntryTarget } from './mark';
import { review } from './review';
import type { Subject } from './subject';
import { undoLastAction } from './undo';

export function registerCommands(projects: Projects, work: WorkView): vscode.Disposable {
  const commands = {
    newFeature: (subject?: Subject) => createFeature(projects, work, subject),
    newIssue: (subject?: Subject) => reportIssue(projects, subject),
    setUp: () => setUpProject(projects),
    installSkills: (subject?: Subject) => installSkillsIn(projects, subject),
    // A tree passes its selection second; only a lens passes answers.
    advance: (subject?: Subject, answers?: Answers) =>
      advanceItem(projects, subject, Array.isArray(answers) ? {} : answers),
    review: (subject?: Subject) => review(projects, subject),
    editReport: (subject?: Subject) => editReport(projects, subject),
    recordFix: (subject?: Subject) => recordFix(projects, subject),
    commit: (subject?: Subject) => commitWork(projects, subject),
    copyPrompt: (subject?: Subject) => copyPrompt(projects, subject),
    draft: (subject?: Subject) => draftDocument(projects, subject),
    drop: (subject?: Subject) => dropItem(projects, subject),
    undo: () => undoLastAction(projects),
    completeStep: (target: EntryTarget) => mark(projects, target, 'passed'),
    reopenStep: (target: EntryTarget) => mark(projects, target, 'pending'),
    passCheck: (target: EntryTarget) => mark(projects, target, 'passed'),
    failCheck: (target: EntryTarget) => mark(projects, target, 'failed'),
    resetCheck: (target: EntryTarget) => mark(projects, target, 'pending'),
    open: openRow,
    showBoard: (subject?: Subject) => showBoard(projects, subject),
    goToItem: () => goToItem(projects, work),
    filter: () => filterWork(work),
    clearFilter: () => (work.filter = ''),
    refresh: () => {
      projects.reload();
    },
  };
  return registerCommandTable(commands);
}
