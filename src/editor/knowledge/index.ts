import * as vscode from 'vscode';
import type { Checker } from '../checks/checker';
import { registerCommandTable } from '../command-table';
import type { Subject } from '../commands/subject';
import type { Projects } from '../projects/projects';
import { startCapture, startFromNote } from './capture';
import { startCheck } from './check';
import { createDocument, groupDocuments, markReviewed, updateDocument } from './documents';
import { KnowledgeView } from './view';

export function registerKnowledge(projects: Projects, checker: Checker): vscode.Disposable {
  const commands: Readonly<Record<string, (subject?: Subject) => Promise<void>>> = {
    capture: (subject) => startCapture(projects, subject),
    updateNote: (subject) => startFromNote(projects, subject, 'update'),
    supersedeNote: (subject) => startFromNote(projects, subject, 'supersede'),
    newRequirement: (subject) => createDocument(projects, subject, 'requirement'),
    newArchitecture: (subject) => createDocument(projects, subject, 'architecture'),
    updateDocument: (subject) => updateDocument(projects, subject),
    markReviewed: (subject) => markReviewed(projects, subject),
    groupArchitecture: (subject) => groupDocuments(projects, subject),
    checkArchitecture: (subject) => startCheck(projects, subject),
  };
  return vscode.Disposable.from(new KnowledgeView(projects, checker), registerCommandTable(commands));
}
