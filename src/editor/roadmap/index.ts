import * as vscode from 'vscode';
import type { Subject } from '../commands/subject';
import type { Projects } from '../projects/projects';
import { addItem, createRoadmap, editItem, pauseRoadmap, showRoadmap, startNextItem } from './commands';
import { registerRoadmapLenses } from './lenses';

export function registerRoadmaps(projects: Projects): vscode.Disposable {
  const commands = {
    newRoadmap: createRoadmap,
    showRoadmap,
    startNext: startNextItem,
    addRoadmapItem: addItem,
    editRoadmapItem: editItem,
    pauseRoadmap,
  };
  return vscode.Disposable.from(
    registerRoadmapLenses(projects),
    ...Object.entries(commands).map(([name, run]) =>
      vscode.commands.registerCommand(`stablehand.${name}`, (subject?: Subject) => run(projects, subject)),
    ),
  );
}
