import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { checkout } from '../../../scripts/lib/paths';
import { PAGES, readPage, type Page } from './pages';

function relativeLinks(page: Page): { link: string; path: string; anchor: string | undefined }[] {
  return page.links
    .filter((link) => !/^[a-z]+:/.test(link))
    .map((link) => {
      const [file, anchor] = link.split('#');
      return { link, path: file ? posix.join(posix.dirname(page.path), file) : page.path, anchor };
    });
}

describe('the manual', () => {
  it('links only to files and headings that exist', () => {
    const broken = PAGES.flatMap((page) =>
      relativeLinks(page)
        .filter(
          ({ path, anchor }) =>
            !existsSync(join(checkout, path)) ||
            (anchor !== undefined && !readPage(path).anchors.includes(anchor)),
        )
        .map(({ link }) => `${page.path}: ${link}`),
    );
    assert.deepEqual(broken, []);
  });

  it('lists every page in its index', () => {
    const listed = ['docs/README.md', ...relativeLinks(readPage('docs/README.md')).map(({ path }) => path)];
    const unlisted = PAGES.map(({ path }) => path).filter(
      (path) => path.startsWith('docs/') && !listed.includes(path),
    );
    assert.deepEqual(unlisted, []);
  });
});
