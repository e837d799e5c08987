import * as vscode from 'vscode';
import { registerCommandTable } from '../command-table';
import type { Subject } from '../commands/subject';
import type { Projects } from '../projects/projects';
import { addFindingFromSelection } from './add-finding';
import { createAudit, supersedeAudit } from './audits';
import { resolve } from './findings';
import { registerAuditLenses } from './lenses';
import { showAudit } from './page';
import { close, createRefactor, skipEntry, takeEntry, watchRefactors, type ScanTarget } from './refactors';

export function registerAudits(projects: Projects): vscode.Disposable {
  const commands = {
    newAudit: (subject?: Subject) => createAudit(projects, subject),
    showAudit: (subject?: Subject) => showAudit(projects, subject),
    supersedeAudit: (subject?: Subject) => supersedeAudit(projects, subject),
    addFinding: () => addFindingFromSelection(projects),
    resolveFinding: (subject?: Subject) => resolve(projects, subject),
    newRefactor: (subject?: Subject) => createRefactor(projects, subject),
    takeEntry: (target: ScanTarget) => takeEntry(projects, target),
    skipEntry: (target: ScanTarget) => skipEntry(projects, target),
    closeRefactor: (subject?: Subject) => close(projects, subject),
  };
  return vscode.Disposable.from(
    registerAuditLenses(projects),
    watchRefactors(projects),
    registerCommandTable(commands),
  );
}
