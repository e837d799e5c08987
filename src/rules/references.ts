import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../text/display';
import { encodedPath, fileLinksIn } from '../text/markdown/links';
import { nearest, withSuggestion } from '../text/nearest';
import { fileName, isMarkdown, isWithin, parentPath, relativePath, resolvePath } from '../workspace/files';
import { isRootName } from '../workspace/roots';
import { documentsBelow, REVIEW_NOTES, type Document } from './documents';
import { isName } from './fields';
import { fixIn, type Flaw, type Rule } from './rule';
import { findTarget, slugsIn, targetsOf, type Slug } from './targets';

const CHECKED = new Set(
  'requirement implements implemented_by related_requirements related_architecture roadmap roadmap_item supersedes'.split(
    ' ',
  ),
);
/** An outdated document is history, but a reader still follows this to the one that holds. */
const SUCCESSOR = /^superseded[-_]by$/;

/** The flaw of a slug that names nothing. `advice` is the message for it. */
export function* danglingSlug(
  document: Document,
  slug: Slug,
  advice: (name: string) => string,
): Generator<Flaw> {
  if (!isName(slug.written)) return;
  const targets = targetsOf(document, slug.key) ?? [];
  if (findTarget(document, targets, slug.written)) return;
  const meant = nearest(
    slug.written,
    targets
      .filter(({ file, itemId }) => itemId ?? !isWithin(document.source.path, file))
      .map(({ name }) => name),
  );
  const { source } = document;
  const exact = source.text.slice(slug.start, slug.end) === slug.written && /^[\w./-]+$/.test(meant ?? '');
  yield {
    at: slug,
    message: withSuggestion(advice(truncate(oneLine(slug.written), 80)), meant),
    fix:
      exact && meant
        ? fixIn(source, 'decision', t('Change to "{0}"', meant), [
            { start: slug.start, end: slug.end, text: meant },
          ])
        : undefined,
  };
}

const danglingReference: Rule = {
  id: 'dangling-reference',
  severity: 'warning',
  inHistory: true,
  *check(document) {
    const { source, live, type, location } = document;
    if (!isMarkdown(source.path) || type === REVIEW_NOTES || !isRootName(location.root)) return;
    if (!live && source.field('superseded-by', 'superseded_by') === undefined) return;
    for (const slug of slugsIn(document)) {
      if (!SUCCESSOR.test(slug.key) && !(live && CHECKED.has(slug.key))) continue;
      // Without its roadmap, the item needs no remark of its own.
      if (slug.key === 'roadmap_item' && targetsOf(document, slug.key)?.length === 0) continue;
      yield* danglingSlug(document, slug, (name) =>
        t('"{0}" in {1} names nothing in this project. Correct it, or remove it.', name, slug.key),
      );
    }
  },
};

/** Where a link leads if it stays in its root. One that leaves the root points at code. */
export function targetInRoot({ source, location: { root } }: Document, path: string): string | undefined {
  const fromTop = path.startsWith('/') || path.startsWith(`${root}/`);
  const target = resolvePath(fromTop ? '' : parentPath(source.path), path);
  return target !== undefined && isWithin(target, root) ? target : undefined;
}

const brokenLink: Rule = {
  id: 'broken-link',
  severity: 'warning',
  *check(document) {
    const { snapshot, source, location } = document;
    let others: string[] | undefined;
    for (const link of fileLinksIn(source.text, source.frontmatter.bodyStart)) {
      const target = targetInRoot(document, link.path);
      // `items[0](x)` is no link, and `src/a.ts` is code, written from the project's top.
      const isDocumentLink =
        /\.(?:md|ya?ml|png|jpe?g|gif|svg|pdf)$|^\.\.?\/.*\/$/i.test(link.path) && !/[{}*]/.test(link.path);
      if (target === undefined || !isDocumentLink || snapshot.entry(target)) continue;
      if ([location.root, ''].some((from) => snapshot.entry(resolvePath(from, link.path) ?? ''))) continue;

      others ??= documentsBelow(snapshot, location.root).filter(
        (path) => !isWithin(path, `${location.root}/${REVIEW_NOTES}`),
      );
      const [moved, another] = others.filter((path) => fileName(path) === fileName(target));
      const meant =
        moved !== undefined && another === undefined
          ? relativePath(parentPath(source.path), moved)
          : undefined;
      yield {
        at: link,
        message: withSuggestion(
          t('The link leads to {0}, which does not exist. Correct it, or remove it.', oneLine(link.path)),
          meant,
        ),
        fix:
          meant === undefined
            ? undefined
            : fixIn(source, 'likely', t('Change to "{0}"', meant), [
                { start: link.start, end: link.end, text: encodedPath(meant) },
              ]),
      };
    }
  },
};

export const REFERENCE_RULES: readonly Rule[] = [danglingReference, brokenLink];
