import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { drop } from '../../../src/guidance/actions';
import { design, FEATURE } from '../../support/documents';
import { SETTINGS, TestProject, under } from '../../support/project';
import { assertRefused, planned, replacing } from '../workspace/support';
import {
  AFTER,
  BEFORE,
  everyKindOfChange,
  interfering,
  systemError,
  type Interference,
} from './failing-disk';

const textsOf = (project: TestProject): Record<string, string> =>
  Object.fromEntries(Object.entries(project.tree()).map(([path, bytes]) => [path, String(bytes)]));

const change = (project: TestProject, interfere: Interference) =>
  interfering(interfere, () => project.perform(everyKindOfChange));

/** Runs `trial` once for each call of a plan. `isDue` counts the calls, and is true from that one on. */
async function atEveryPoint(trial: (isDue: () => boolean) => Promise<void>): Promise<void> {
  for (let point = 0; ; point++) {
    let calls = 0;
    await trial(() => calls++ >= point);
    assert.ok(calls > 0);
    if (calls <= point) return;
  }
}

async function assertWorksAgain(project: TestProject): Promise<void> {
  planned(await project.perform(replacing('a', 'again', ['a.md'])));
  assert.deepEqual(readdirSync(join(project.folder, '.stablehand')).sort(), ['.gitignore', 'undo.json']);
  assert.equal(project.text('.stablehand/.gitignore'), '*\n');
}

describe('a kill', () => {
  it('at any point of a plan, or of its recovery, leaves all the changes or none', async () => {
    const { folder } = new TestProject(under('live', BEFORE));
    execFileSync(process.execPath, ['--import=tsx', join(__dirname, 'copying-process.ts'), folder]);
    const projects = readdirSync(folder).map((name) => new TestProject({}, join(folder, name)));
    const halfway = projects.findLast(
      (project) => project.has('.stablehand/journal.json') && project.has('new/c.md'),
    )!;
    await interfering(
      (_, [path]) => {
        // The copy of a lock that this process holds would be waited for.
        if (String(path).includes('.stablehand') && !String(path).endsWith('-tmp')) return;
        const copy = new TestProject();
        cpSync(halfway.folder, copy.folder, { recursive: true, filter: (from) => basename(from) !== 'lock' });
        projects.push(copy);
      },
      () => halfway.writer.recover(),
    );

    const ends = new Set<object>();
    for (const project of projects) {
      await project.writer.recover();
      const end = project.has('x') ? AFTER : BEFORE;
      assert.deepEqual(textsOf(project), end, project.folder);
      ends.add(end);
      await assertWorksAgain(project);
    }
    assert.ok(ends.size === 2 && projects.length > 40, `${projects.length} points`);
  });
});

describe('a disk that fills up', () => {
  it('at any point is named, and leaves all the changes or none', async () => {
    const kinds = new Set<string>();
    await atEveryPoint(async (isDue) => {
      const project = new TestProject(BEFORE);
      const outcome = await change(project, (call, [path]) => {
        // A folder for a move is made after the edits; that and a failing rename are tested below.
        const needsRoom = call === 'writeFileSync' || (call === 'mkdirSync' && !String(path).endsWith('new'));
        if (isDue() && needsRoom) throw systemError('ENOSPC', call);
      });
      if (outcome.kind === 'refusal') assert.match(outcome.message, /was not written: the disk is full/);
      assert.deepEqual(textsOf(project), outcome.kind === 'plan' ? AFTER : BEFORE);
      kinds.add(outcome.kind);
      await assertWorksAgain(project);
    });
    assert.equal(kinds.size, 2);
  });

  it('does not report an undo as failed because its history was not written', async () => {
    const project = new TestProject({ 'a.md': 'old' });
    await project.perform(replacing('old', 'new', ['a.md']));
    const full: Interference = (call, [, to]) => {
      if (String(to).endsWith('undo.json')) throw systemError('ENOSPC', call);
    };
    planned(await interfering(full, () => project.undo()));
    assert.equal(project.text('a.md'), 'old');
  });
});

describe('a disk that turns read-only', () => {
  it('at any point is named, and the next start completes the rolling back', async () => {
    await atEveryPoint(async (isDue) => {
      const project = new TestProject(BEFORE);
      const outcome = await change(project, (call) => {
        if (isDue()) throw systemError('EROFS', call);
      });
      if (outcome.kind === 'refusal') assert.match(outcome.message, /the disk is read-only/);
      // Its owner is this process, which lives on.
      rmSync(join(project.folder, '.stablehand/lock'), { recursive: true, force: true });
      await project.writer.recover();
      assert.deepEqual(textsOf(project), outcome.kind === 'plan' ? AFTER : BEFORE);
    });
  });
});

describe('another program', () => {
  it('that writes at any point of a plan keeps its text, and so does the plan', async () => {
    await atEveryPoint(async (isDue) => {
      const project = new TestProject(BEFORE);
      let added = '';
      const outcome = await change(project, (call, [, to]) => {
        // No system can compare a file and replace it in one step.
        if (!isDue() || added || (call === 'renameSync' && String(to).endsWith('b.md'))) return;
        appendFileSync(join(project.folder, 'unit/b.md'), (added = ' mine'));
      });
      planned(outcome);
      assert.deepEqual(textsOf(project), { ...AFTER, 'unit/b.md': `+b${added}` });
    });
  });

  it('that renames a folder at any point of a plan does not see it come back', async () => {
    await atEveryPoint(async (isDue) => {
      const project = new TestProject(BEFORE);
      const outcome = await change(project, () => {
        if (isDue() && !project.has('away'))
          renameSync(join(project.folder, 'unit'), join(project.folder, 'away'));
      });
      assert.ok(!project.has('unit') || !project.has('away'));
      assert.equal(project.text('a.md'), outcome.kind === 'plan' ? '+a' : 'a');
    });
  });

  it('that deletes the project gets no new one', async () => {
    const project = new TestProject(BEFORE);
    const shown = planned(everyKindOfChange(project.snapshot()));
    rmSync(project.folder, { recursive: true });
    assertRefused(await project.apply(everyKindOfChange, shown), /its folder is gone/);
    assert.equal(project.has(''), false);
  });
});

describe('a root that goes while it is open', () => {
  const goings: Record<string, (root: string) => void> = {
    deleted: (root) => {
      rmSync(root, { recursive: true });
    },
    renamed: (root) => {
      renameSync(root, `${root}-old`);
    },
  };
  for (const [name, go] of Object.entries(goings)) {
    it(`loses its items when it is ${name}, and no pending action brings it back`, async () => {
      const project = new TestProject({ [`${FEATURE}/design.md`]: design() });
      const index = project.index();
      const action = drop(index.items[0]!, SETTINGS, 'Not needed');
      const shown = planned(action(project.snapshot()));
      go(join(project.folder, '.codestable'));
      index.invalidate('.codestable');
      assert.deepEqual(index.load().items, []);
      assert.equal((await project.apply(action, shown)).kind, 'refusal');
      assert.equal(project.has('.codestable'), false);
    });
  }
});

describe('a file that another program holds open, as Windows reports it', () => {
  const holding = (name: string, times: number, meanwhile?: () => void): Interference => {
    let left = times;
    return (call, [, to]) => {
      if (call !== 'renameSync' || !String(to).endsWith(name) || left-- <= 0) return;
      meanwhile?.();
      throw systemError('EPERM', 'rename');
    };
  };

  for (const name of ['b.md', 'c.md', 'journal.json']) {
    it(`is waited for when it is ${name}`, async () => {
      const project = new TestProject(BEFORE);
      planned(await change(project, holding(name, 2)));
      assert.deepEqual(textsOf(project), AFTER);
    });
  }

  it('is read again after the wait', async () => {
    const project = new TestProject(BEFORE);
    const write = (): void => {
      project.put({ 'unit/b.md': 'mine' });
    };
    planned(await change(project, holding('b.md', 1, write)));
    assert.deepEqual(textsOf(project), { ...AFTER, 'unit/b.md': '+mine' });
  });

  it('is named if it stays open, and nothing changes', async () => {
    const project = new TestProject(BEFORE);
    assertRefused(await change(project, holding('b.md', Infinity)), /^unit\/b\.md .* holds it open/);
    assert.deepEqual(textsOf(project), BEFORE);
  });
});

describe('a plan for one file under two names', () => {
  it('is refused', async () => {
    const project = new TestProject({ 'a.md': 'old' });
    symlinkSync('a.md', join(project.folder, 'b.md'));
    assertRefused(await project.perform(replacing('old', 'new', ['a.md', 'b.md'])), /link to another file/);
    assert.equal(project.text('a.md'), 'old');
  });
});
