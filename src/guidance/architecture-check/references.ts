import { t } from '@vscode/l10n';
import { problemsIn } from '../../rules/check';
import type { Document } from '../../rules/documents';
import { targetInRoot } from '../../rules/references';
import { oneLine } from '../../text/display';
import { decodedPart, fileLinksIn } from '../../text/markdown/links';
import { findHeading } from '../../text/symbols';
import { isMarkdown } from '../../workspace/files';
import type { Mismatch, Topic } from './report';

/** The rules' own findings, so that a check and the Problems panel cannot disagree. */
export function foundByRules(
  document: Document,
  rules: readonly string[],
  how: Pick<Mismatch, 'weight' | 'remedy'>,
): Mismatch[] {
  return problemsIn(document)
    .filter(({ rule }) => rules.includes(rule))
    .map(({ file, line, message }) => ({ file, line, message, ...how }));
}

export function crossReferences(documents: readonly Document[], others: readonly Mismatch[] = []): Topic {
  const remedy = t('Point it at the document that is meant, or remove it.');
  const mismatches = documents.flatMap((document) => [
    ...foundByRules(document, ['broken-link', 'dangling-reference'], { weight: 'failure', remedy }),
    ...missingHeadings(document),
  ]);
  return {
    id: 'cross-references',
    title: t('Cross-references lead somewhere'),
    effect: t('A reader who follows one finds nothing, and goes on without it.'),
    mismatches: [...mismatches, ...others],
  };
}

function missingHeadings(document: Document): Mismatch[] {
  const { snapshot, source } = document;
  return fileLinksIn(source.text, source.frontmatter.bodyStart).flatMap(({ path, start, end }) => {
    const fragment = decodedPart(/^#(?!L\d)([^\s)>]+)/.exec(source.text.slice(end, end + 300))?.[1] ?? '');
    const target = fragment === '' ? undefined : targetInRoot(document, path);
    if (target === undefined || !isMarkdown(target) || !snapshot.entry(target)) return [];
    const { text } = snapshot.source(target);
    // An anchor may also be written out, as HTML or as `{#name}`.
    if (
      findHeading(text, fragment) !== undefined ||
      text.includes(`"${fragment}"`) ||
      text.includes(`{#${fragment}}`)
    )
      return [];
    const message = t('{0} has no heading "{1}".', oneLine(path), oneLine(fragment));
    return [
      { ...source.placeAt(start), weight: 'risk', message, remedy: t('Link to the heading as it is now.') },
    ];
  });
}
