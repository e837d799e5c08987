import * as vscode from 'vscode';
import { registerCommandTable } from '../command-table';
import type { Subject } from '../commands/subject';
import type { Projects } from '../projects/projects';
import { createTask } from './create';
import { registerTaskLenses } from './lenses';
import { rejectTaskPlan } from './reject';
import { resumeTask } from './resume';

export function registerCadence(projects: Projects, memory: vscode.Memento): vscode.Disposable {
  const commands = {
    // A tree passes its selection second; only the router passes a sentence.
    newTask: (subject?: Subject, sentence?: unknown) =>
      createTask(projects, subject, typeof sentence === 'string' ? sentence : undefined),
    rejectPlan: (subject?: Subject) => rejectTaskPlan(projects, subject),
    resumeTask: () => resumeTask(projects, memory),
  };
  return vscode.Disposable.from(registerTaskLenses(projects), registerCommandTable(commands));
}
