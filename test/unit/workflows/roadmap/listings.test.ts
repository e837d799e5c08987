import assert from 'node:assert/strict';
import { listingsOf } from '../../../../src/workflows/roadmap/listings';
import { source } from '../../../support/documents';

describe("the items in a roadmap's text", () => {
  const layouts = {
    'a numbered list':
      '## 子 feature 清单\n1. **read** — 读\n   - 状态：done\n2. **write** — 写\n   - 状态：planned\n',
    'a list that reaches ten without more indentation':
      '## Items\n9. read\n   - Status: done\n10. write\n   - Status: planned\n',
    'sub-headings with lower-case labels':
      '## Items\n### read\n- status: done\n### write\n- status: planned\n',
    'a table': '## Sub-features\n| Slug | Status |\n|-|-|\n| `read` | done |\n| write | planned |\n',
    'a section after another that mentions sub-features':
      '## Contract of a sub-feature\nText.\n## Sub-features\n- read\n  - Status: done\n- write\n  - Status: planned\n',
  };
  for (const [layout, text] of Object.entries(layouts)) {
    it(`are found in ${layout}`, () => {
      assert.deepEqual(
        listingsOf(source(text)).map(({ slug, status }) => [slug, status?.value]),
        [
          ['read', 'done'],
          ['write', 'planned'],
        ],
      );
    });
  }

  it('are none in a table without a status', () => {
    assert.deepEqual(listingsOf(source('## Items\n| Slug | Note |\n|-|-|\n| read | done |\n')), []);
  });
});
