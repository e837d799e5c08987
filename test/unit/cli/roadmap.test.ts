import assert from 'node:assert/strict';
import { doc, projectWith, ROADMAP, roadmapItems } from '../../support/documents';
import { TestProject } from '../../support/project';
import { json, run, succeed } from './run';

describe('stablehand roadmap', () => {
  it('plans a new roadmap that the doctor finds sound, and starts its minimal loop', () => {
    const project = new TestProject();
    succeed(project, 'new', 'roadmap', 'sharing', '--summary', '分享书架');
    succeed(project, 'roadmap', 'add', 'sharing', 'export', '--description', '导出');
    succeed(project, 'roadmap', 'add', 'sharing', 'link', '--description', '链接', '--minimal-loop');
    succeed(project, 'roadmap', 'add', 'sharing', 'sync', '--description', '同步', '--depends-on', 'export');
    succeed(project, 'roadmap', 'move', 'sync', 'up');
    assert.match(json(project, 'roadmap', 'next').id, /^feature\/.*-link$/);
    succeed(project, 'roadmap', 'edit', 'link', '--notes', '先做');

    const { items, ready, longestChain } = json(project, 'roadmap', 'items');
    assert.deepEqual(
      items.map(({ slug }: { slug: string }) => slug),
      ['export', 'sync', 'link'],
    );
    assert.deepEqual([ready, longestChain], [['export'], ['export', 'sync']]);
    assert.match(
      project.text(`${ROADMAP}/sharing-roadmap.md`),
      /2\. \*\*sync\*\* — 同步\n {3}- 依赖：`export`/,
    );
    assert.deepEqual(json(project, 'doctor').problems, []);

    const cycle = run(project, ['roadmap', 'depend', 'export', 'sync']);
    assert.deepEqual([cycle.status, cycle.stderr.includes('export → sync → export')], [1, true]);
  });

  it('pauses, resumes and completes', () => {
    const project = projectWith(ROADMAP, {
      'roadmap.md': doc('active'),
      'items.yaml': roadmapItems(['a', 'planned']),
    });
    succeed(project, 'roadmap', 'pause', 'sharing');
    assert.match(run(project, ['roadmap', 'next']).stderr, /is paused/);
    succeed(project, 'roadmap', 'resume', 'sharing');
    assert.match(run(project, ['roadmap', 'complete', 'sharing', '--yes']).stderr, /1 item is open/);
    project.put({ [`${ROADMAP}/items.yaml`]: roadmapItems(['a', 'done']) });
    succeed(project, 'roadmap', 'complete', 'sharing', '--yes');
    assert.equal(project.text(`${ROADMAP}/roadmap.md`), doc('completed'));
  });
});
