import assert from 'node:assert/strict';
import { config } from '@vscode/l10n';
import { MESSAGES, readTexts } from '../../../scripts/lib/translations';
import { inClauses, inList, inSentences } from '../../../src/text/phrases';

describe('joining translated parts', () => {
  afterEach(() => {
    config({ contents: {} });
  });

  it("uses the language's own commas", () => {
    assert.deepEqual([inList(['a', undefined, '', 0]), inClauses(['a', 'b'])], ['a, 0', 'a; b']);
    config({ contents: readTexts(MESSAGES.chinese) });
    assert.deepEqual([inList(['甲', '乙']), inClauses(['甲', '乙'])], ['甲、乙', '甲；乙']);
  });

  it('puts a space only after a narrow stop', () => {
    assert.equal(inSentences(['One.', '第二句。', '第三句？', 'Four.']), 'One. 第二句。第三句？Four.');
  });
});
