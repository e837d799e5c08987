import assert from 'node:assert/strict';
import { isApproved, isFailure, isPartial, meaningOf } from '../../../../src/workflows/common/vocabulary';

describe('the status vocabulary', () => {
  const words = {
    finished:
      'done passed pass completed complete accepted resolved fixed implemented verified closed 完成 已完成 通过 已通过 已修复',
    dropped: 'dropped cancelled superseded retracted ignored wontfix 已放弃 已取消',
    unfinished: 'draft pending open in-progress blocked failed unresolved reopened 草稿 进行中',
    approved: 'approved confirmed user-reviewed 已确认',
    other: 'current active banana',
  };
  for (const [meaning, list] of Object.entries(words)) {
    it(`knows the ${meaning} words`, () => {
      for (const word of list.split(' ')) assert.equal(meaningOf(word), meaning, word);
    });
  }

  for (const [written, meaning] of [
    ['DONE', 'finished'],
    ['ｄｏｎｅ', 'finished'],
    ['**Passed**', 'finished'],
    ['`done`', 'finished'],
    ['✅ 已完成（2026-05-01）', 'finished'],
    ['✅', 'finished'],
    ['fixed — see the note', 'finished'],
    ['done (one test pending)', 'finished'],
    ['In Progress', 'unfinished'],
    ['in_progress', 'unfinished'],
    ['partially-fixed', 'unfinished'],
    ['fixed partially', 'unfinished'],
    ['部分修复', 'unfinished'],
    ['ready-for-review', 'unfinished'],
    ['fixed pending verification', 'unfinished'],
    ['待验收', 'unfinished'],
    ['未通过', 'unfinished'],
    ['not approved', 'unfinished'],
    ["won't fix", 'dropped'],
    ['superseded-by-design', 'dropped'],
    ['user-approved', 'approved'],
    ['', 'other'],
    [undefined, 'other'],
  ] as const) {
    it(`takes "${String(written)}" for ${meaning}`, () => {
      assert.equal(meaningOf(written), meaning);
    });
  }

  it('counts a finished document as approved, and a dropped one not', () => {
    assert.deepEqual(['approved', 'implemented', 'superseded', 'draft'].map(isApproved), [
      true,
      true,
      false,
      false,
    ]);
  });

  it('tells failed and partial from merely open', () => {
    assert.deepEqual(['FAILED', '不通过', 'pending'].map(isFailure), [true, true, false]);
    assert.deepEqual(['partly fixed', '部分完成', 'open'].map(isPartial), [true, true, false]);
  });
});
