import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { advance, canDraft, canDrop, draft, drop, handOff, hasGate } from '../../../src/guidance/actions';
import {
  design,
  doc,
  EMPTY_TEMPLATE,
  expectKind,
  FEATURE,
  ISSUE,
  pass,
  preview,
  projectWith,
  ROADMAP,
  roadmapItems,
} from '../../support/documents';
import { SETTINGS, TestProject } from '../../support/project';

describe('advancing', () => {
  it('reads the item afresh, so a stale row cannot pass a gate twice', async () => {
    const project = projectWith(FEATURE, { 'design.md': design() });
    const stale = project.item('export');
    await pass(project, 'export');
    assert.equal(advance(stale, SETTINGS)(project.snapshot()).kind, 'hand-off');
    rmSync(join(project.folder, FEATURE), { recursive: true });
    assert.match(
      expectKind(advance(stale, SETTINGS)(project.snapshot()), 'refusal').message,
      /no longer exists/,
    );
  });

  it('refuses closed work', () => {
    assert.equal(
      expectKind(preview(projectWith(FEATURE, { 'acceptance.md': doc() }), 'export'), 'refusal').message,
      'feature/2026-05-01-export is closed (done).',
    );
  });

  it('leads to the line of a step that is taken in the file', () => {
    const project = projectWith('.codestable/work', { 'sharing.md': doc('review-pending') });
    assert.deepEqual(expectKind(preview(project, 'sharing'), 'refusal').at, {
      file: '.codestable/work/sharing.md',
      line: 2,
    });
  });

  it("offers neither a prompt nor a template for the person's step", () => {
    const project = projectWith(FEATURE, { 'design.md': design() });
    const item = project.item('export');
    assert.match(
      expectKind(handOff(project.snapshot(), item, SETTINGS), 'refusal').message,
      /not the agent's/,
    );
    assert.match(
      expectKind(draft(item, SETTINGS)(project.snapshot()), 'refusal').message,
      /needs no new document/,
    );
  });

  it('knows which of gate, template and drop an item offers', () => {
    const offers = (name: string, text: string): boolean[] =>
      [hasGate, canDraft, canDrop].map((offer) =>
        offer(projectWith(FEATURE, { [name]: text }).item('export')),
      );
    assert.deepEqual(offers('intent.md', doc()), [false, true, true]);
    assert.deepEqual(offers('design.md', EMPTY_TEMPLATE), [false, false, true]);
    assert.deepEqual(offers('design.md', design()), [true, false, true]);
    assert.deepEqual(offers('acceptance.md', doc()), [false, false, false]);
  });
});

describe('dropping', () => {
  for (const [id, path, status] of [
    ['export', `${FEATURE}/design.md`, 'dropped'],
    ['crash', `${ISSUE}/report.md`, 'dropped'],
    ['split', '.codestable/refactors/split/scan.md', 'dropped'],
    ['finding-01', '.codestable/audits/store/finding-01.md', 'dropped'],
    ['sharing', `${ROADMAP}/roadmap.md`, 'dropped'],
    ['sync', '.codestable/epics/sync.md', 'cancelled'],
  ] as const) {
    it(`records the reason on ${path}`, async () => {
      const project = new TestProject({ [path]: doc('draft') });
      await project.perform(drop(project.item(id), SETTINGS, 'Too late:\nsee #4'));
      assert.equal(project.text(path), doc(status, undefined, 'dropped_reason: "Too late: see #4"'));
      assert.equal(project.item(id).phase, status);
    });
  }

  it("adds the reason to a roadmap item's notes", async () => {
    const project = projectWith(ROADMAP, { 'items.yaml': roadmapItems(['x', 'planned', 'notes: Small']) });
    await project.perform(drop(project.item('x'), SETTINGS, 'Not needed'));
    assert.equal(
      project.text(`${ROADMAP}/items.yaml`),
      roadmapItems(['x', 'dropped', 'notes: Small; Not needed']),
    );
  });

  for (const [situation, id, path, text, reason, message] of [
    ['a blank reason', 'export', `${FEATURE}/design.md`, design(), ' ', /needs a reason/],
    [
      'a feature with only unrelated documents',
      'export',
      `${FEATURE}/notes.md`,
      doc(),
      'Old',
      /no document to record/,
    ],
    [
      'an issue with only a review',
      'crash',
      `${ISSUE}/review.md`,
      doc('passed'),
      'Old',
      /no document to record/,
    ],
  ] as const) {
    it(`refuses ${situation}`, async () => {
      const project = new TestProject({ [path]: text });
      assert.match(
        expectKind(await project.perform(drop(project.item(id), SETTINGS, reason)), 'refusal').message,
        message,
      );
      assert.equal(project.text(path), text);
    });
  }
});
