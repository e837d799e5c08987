import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { collectMessages } from '../../scripts/lib/messages';
import { checkout } from '../../scripts/lib/paths';
import { faultsIn, MANIFEST, MESSAGES, readTexts, tidied } from '../../scripts/lib/translations';

/** Each English text with its Chinese one. */
function pairs(): (readonly [string, string])[] {
  const manifest = readTexts(MANIFEST.english);
  return [
    ...Object.entries(readTexts(MESSAGES.chinese)),
    ...Object.entries(readTexts(MANIFEST.chinese)).map(([key, text]) => [manifest[key] ?? '', text] as const),
  ];
}

describe('the Chinese translation', () => {
  it('has every message, with its placeholders (npm run l10n)', () => {
    assert.deepEqual(faultsIn(collectMessages(), readTexts(MESSAGES.chinese)), []);
  });

  it('has every text of the manifest, with its links (npm run l10n)', () => {
    assert.deepEqual(faultsIn(readTexts(MANIFEST.english), readTexts(MANIFEST.chinese)), []);
  });

  it('names only pages that exist', () => {
    const paths = Object.values(readTexts(MANIFEST.chinese)).filter((text) => text.startsWith('media/'));
    assert.deepEqual(
      paths.filter((path) => !existsSync(join(checkout, path))),
      [],
    );
  });

  it('leaves no sentence in English', () => {
    const english = pairs().filter(([, text]) => / [a-z]+ [a-z]/.test(text) && !/\p{Script=Han}/u.test(text));
    assert.deepEqual(english, []);
  });

  it('writes full-width punctuation after Chinese', () => {
    // The editor itself puts ": " between a command's category and its title.
    assert.deepEqual(
      pairs().filter(([, text]) => /\p{Script=Han}(?:[,;?!(]|[.:](?! \p{Script=Han}))/u.test(text)),
      [],
    );
  });

  it('calls a button or command by its own label', () => {
    const bare = (text: string) => text.replace(/…$/, '');
    const all = pairs();
    const labels = all.filter(([english]) => /^[A-Z]\w+(?: \w+)* [A-Z]\w+…?$/.test(english));
    const misnamed = labels.flatMap(([label, translated]) =>
      all.filter(
        ([english, text]) =>
          (bare(english) === bare(label) || (/[.\]]/.test(english) && english.includes(bare(label)))) &&
          !text.includes(bare(translated)),
      ),
    );
    assert.ok(labels.length > 50);
    assert.deepEqual(misnamed, []);
  });
});

describe('checking a translation', () => {
  it('finds what is missing, empty or left over', () => {
    assert.deepEqual(faultsIn({ a: 'A', b: 'B', c: 'C' }, { b: '', c: '丙', d: '丁' }), [
      'missing: "a": "A"',
      'missing: "b": "B"',
      'left over: "d"',
    ]);
  });

  it('finds a changed placeholder, icon, link or flag, in any order', () => {
    const english = { key: '$(eye) {0} of {1}: [Go](command:a.b) --yes' };
    const right = '$(eye) {1} 的 {0}：[转到](command:a.b) --yes';
    assert.deepEqual(faultsIn(english, { key: right }), []);
    for (const part of ['eye', '1', 'a.b', 'yes'])
      assert.equal(faultsIn(english, { key: right.replace(part, 'x') }).length, 1, part);
  });

  it('drops what is left over, and follows the English order', () => {
    const texts = tidied({ a: 'A', b: 'B', c: 'C' }, { d: '丁', b: '乙', a: '甲' });
    assert.equal(JSON.stringify(texts), '{"a":"甲","b":"乙"}');
  });
});
