import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import {
  addFeature,
  cleanUp,
  clickLens,
  extension,
  labelOf,
  remove,
  rowCalled,
  rowsAt,
  run,
  untilGone,
  untilItem,
  uriOf,
  when,
  write,
} from './support';

describe('the sidebar', () => {
  afterEach(cleanUp);

  it('registers each command of the manifest', async () => {
    await extension();
    const manifest = vscode.extensions.getExtension('stablehand.stablehand')!.packageJSON;
    const registered = await vscode.commands.getCommands();
    const declared: string[] = manifest.contributes.commands.map(({ command }: vscode.Command) => command);
    assert.deepEqual(
      declared.filter((command) => !registered.includes(command)),
      [],
    );
  });

  it('lists decisions before the work for the agent, newest first, and counts them', async () => {
    const { inbox } = await extension();
    assert.deepEqual(rowsAt(inbox).map(labelOf), [
      'What do you want to do?',
      'Needs your decision',
      'Ready for the agent',
    ]);
    assert.deepEqual(
      rowsAt(inbox, 'Needs').map(({ item }) => item?.id),
      [
        'issue/2026-11-18-blank-cover',
        'feature/2026-11-12-due-reminders',
        'issue/2026-11-10-due-date-off-by-one',
        'refactor/2026-11-08-split-store',
        'audit/2026-10-28-loans',
        'feature/2026-10-21-search-by-author',
      ],
    );
    assert.equal(rowCalled(rowsAt(inbox, 'Ready'), 'Renew').description, 'Implement · 2 steps remain');
    assert.equal(inbox.view.badge?.value, 6);
    assert.equal(inbox.statusBar.text, '$(inbox) 6 decisions');
  });

  it('folds what a list has beyond a hundred rows, and still reveals it', async () => {
    const { work, inbox, projects } = await extension();
    const names = Array.from({ length: 104 }, (_, at) => `2031-01-01-many-${String(at).padStart(3, '0')}`);
    const before = rowsAt(inbox, 'Needs').length;
    for (const name of names)
      write(`.codestable/features/${name}/many-design.md`, `---\nstatus: draft\n---\n# ${name}\n\nA plan.\n`);
    try {
      await vscode.commands.executeCommand('stablehand.refresh');
      for (const name of names) await untilItem(`feature/${name}`, ({ next }) => next?.actor === 'person');
      const [first, rest] = [rowsAt(inbox, 'Needs'), rowsAt(inbox, 'Needs', 'More')];
      assert.equal(first.length, 101);
      assert.equal(first.at(-1)?.description, String(before + 4));
      assert.deepEqual(
        [...first.slice(0, 100), ...rest.slice(0, 4)].map(({ item }) => item?.name),
        names,
      );
      assert.equal(inbox.view.badge?.value, before + 104);

      await work.reveal(projects.targets.find(({ item }) => item.name === names.at(-1))!);
      const selected = await when(work.view.onDidChangeSelection, () =>
        work.view.selection.find(({ item }) => item?.name === names.at(-1)),
      );
      assert.equal(labelOf(selected.parent!), 'More');
    } finally {
      for (const name of names) remove(`.codestable/features/${name}`);
      await vscode.commands.executeCommand('stablehand.refresh');
      for (const name of names) await untilGone(`feature/${name}`);
    }
  });

  it('groups the work by kind, and folds closed work away', async () => {
    const { work } = await extension();
    assert.deepEqual(rowsAt(work).map(labelOf).slice(0, 5), [
      'Features',
      'Issues',
      'Audits',
      'Roadmap',
      'Refactors',
    ]);
    const closed = rowCalled(rowsAt(work, 'Features'), 'Closed');
    assert.equal(closed.collapsibleState, vscode.TreeItemCollapsibleState.Collapsed);
    assert.deepEqual(
      work.getChildren(closed).map(({ item }) => item?.name),
      ['2026-09-14-borrow-and-return'],
    );
    assert.equal(rowsAt(work, 'Audits', 'Audit').filter(({ item }) => item?.kind === 'finding').length, 3);
    assert.equal(
      rowsAt(work, 'Roadmap', 'Lending').filter(({ item }) => item?.kind === 'roadmap-item').length,
      4,
    );
  });

  it('expands a feature to its documents, steps and checks, and opens a step at its line', async () => {
    const { work } = await extension();
    assert.equal(rowCalled(rowsAt(work, 'Features'), 'Renew').description, '3/5 steps');
    assert.deepEqual(rowsAt(work, 'Features', 'Renew').map(labelOf), [
      'Design',
      'Checklist',
      'Steps',
      'Checks',
    ]);
    const steps = rowsAt(work, 'Features', 'Renew', 'Steps');
    assert.deepEqual(
      steps.map(({ checkboxState }) => checkboxState),
      [1, 1, 1, 0, 0],
    );

    await run(steps[3]?.command);
    const { document, selection } = vscode.window.activeTextEditor!;
    assert.match(document.lineAt(selection.start).text, /Refuse an overdue loan/);
  });

  it('filters by any word, closed work included', async () => {
    const { work } = await extension();
    work.filter = 'title-SORT';
    assert.deepEqual(rowsAt(work).map(labelOf), ['Issues']);
    assert.deepEqual(
      rowsAt(work, 'Issues').map(({ item }) => item?.name),
      ['2026-10-02-title-sort'],
    );
    work.filter = 'no such words';
    assert.deepEqual(rowsAt(work), []);
    assert.equal(work.view.message, 'Nothing matches the filter.');
    await vscode.commands.executeCommand('stablehand.clearFilter');
    assert.equal(rowsAt(work).length, 6);
  });

  it('redraws only the rows that changed', async () => {
    const { checklist, id } = await addFeature(
      'steps:\n  - {action: A, status: pending}\n  - {action: B, status: pending}\n',
    );
    const { work, projects } = await extension();
    rowsAt(work, 'Features');
    const redrawn: unknown[] = [];
    const listener = work.onDidChangeTreeData((rows) => redrawn.push(rows?.map(({ item }) => item?.id)));
    await clickLens(checklist, 'Mark done');
    projects.invalidate(projects.all[0]!, checklist);
    await projects.updated();
    listener.dispose();
    assert.deepEqual(redrawn, [[id]]);
  });

  it('keeps an item with a broken file in view, with the line and the cause', async () => {
    const { checklist, id } = await addFeature('steps:\n  - action: Parse: fast\n    status: done\n');
    const { work } = await extension();
    const problem = await when(
      vscode.languages.onDidChangeDiagnostics,
      () => vscode.languages.getDiagnostics(uriOf(checklist))[0],
    );
    assert.equal(problem.range.start.line, 1);
    assert.match(problem.message, /contains ": " needs quotes/);
    const row = rowsAt(work, 'Features').find(({ item }) => item?.id === id);
    assert.equal(labelOf(work.getChildren(row)[0]!), problem.message);
  });
});
