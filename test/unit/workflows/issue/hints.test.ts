import assert from 'node:assert/strict';
import { similarIssues } from '../../../../src/workflows/issue/hints/similar';
import { hintsOn, moveToNotes } from '../../../../src/workflows/issue/hints/wording';
import { doc, projectWith } from '../../../support/documents';

describe('hints on the wording of a report', () => {
  for (const [text, kinds] of [
    ["Export doesn't work", 'vague'],
    ['导出有问题', 'vague'],
    ['The list is very slow', 'unmeasured'],
    ['页面有时候很卡', 'unmeasured'],
    ['The file is empty. Probably because the filter is kept.', 'cause'],
    ['文件是空的，可能是缓存导致的', 'cause'],
    ['It would be nice to export as PDF', 'wish'],
    ['希望能增加导出 PDF', 'wish'],
    ['The list is very slow: 12 s for 40 books', ''],
    ['It prints "something went wrong, I think"', ''],
    ['It prints:\n```\nroot cause: unknown\n```', ''],
    ['两列数字不对齐', ''],
    ['Add button stays disabled', ''],
  ] as const) {
    it(`finds ${kinds || 'nothing'} in ${JSON.stringify(text)}`, () => {
      assert.equal(
        hintsOn('symptom', text)
          .map(({ kind }) => kind)
          .join(),
        kinds,
      );
    });
  }

  it('leaves a guess alone under Notes', () => {
    assert.deepEqual(hintsOn('notes', 'I suspect the cache.'), []);
  });

  for (const [symptom, rest, moved] of [
    ['Empty. I suspect `a.ts`. Always.', 'Empty. Always.', 'I suspect `a.ts`.'],
    ['- 空白\n- 怀疑是缓存\n- 无报错', '- 空白\n- 无报错', '怀疑是缓存'],
    ['文件是空的，可能是缓存导致的。', '文件是空的。', '可能是缓存导致的。'],
    [
      'The file is empty, probably because of the cache',
      'The file is empty',
      'probably because of the cache',
    ],
    ['```\nlog\n```\nI think it leaks.', '```\nlog\n```', 'I think it leaks.'],
  ] as const) {
    it(`moves only the guess out of ${JSON.stringify(symptom)}`, () => {
      const [hint] = hintsOn('symptom', symptom);
      assert.deepEqual(moveToNotes({ symptom, notes: 'Old.' }, hint!), {
        symptom: rest,
        notes: `Old.\n\n${moved}`,
      });
    });
  }
});

describe('similar issues', () => {
  const titles = {
    'blank-cover': '封面图片显示空白',
    isbn: 'Duplicate ISBNs are accepted',
    sort: 'Titles sort wrongly',
  };
  const files = Object.entries(titles).map(([slug, title]) => [
    `${slug}/report.md`,
    doc('draft', 'Text.', `summary: ${title}`),
  ]);

  for (const [title, names] of [
    ['封面图片是空白的', 'blank-cover'],
    ['The cover is blank', 'blank-cover'],
    ['It accepts a duplicated ISBN', 'isbn'],
    ['Titles are cut off', ''],
  ] as const) {
    it(`finds ${names || 'none'} for "${title}"`, () => {
      const { items } = projectWith('.codestable/issues', Object.fromEntries(files)).index();
      assert.equal(
        similarIssues(title, items)
          .map(({ name }) => name)
          .join(),
        names,
      );
    });
  }
});
