import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { headingLines } from '../../text/markdown/scan';
import { namesAt } from '../../text/yaml/nodes';
import { warningAt, type Problem } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import type { Group } from './group';

const SKIP_RATIONALES = ['pure-refactor', 'test-infra', 'type-only', 'docs-only', 'pure-compute'];
const REQUIREMENT_ID = /\bREQ-\d+/i;

/** What is wrong with the Markdown documents of an open group. */
export function* specProblems(
  snapshot: Snapshot,
  { spec, requirements, atomicSpecs }: Group,
): Generator<Problem> {
  const rationale = spec?.field('e2e_skip_rationale') ?? '';
  if (spec?.field('e2e_skip')?.toLowerCase() === 'true' && !SKIP_RATIONALES.includes(rationale)) {
    const message = t(
      'Skipping end-to-end tests needs an e2e_skip_rationale: {0}.',
      SKIP_RATIONALES.join(', '),
    );
    yield warningAt(spec.placeOf('e2e_skip'), 'unexplained-skip', message);
  }

  if (!requirements || atomicSpecs.length === 0) return;
  const headings = [...headingLines(requirements.text, requirements.frontmatter.bodyStart)];
  const known = new Set(headings.flatMap(({ text }) => idIn(text) ?? []));
  // Requirements that are listed in some other way cannot be checked.
  if (known.size === 0) return;
  for (const source of atomicSpecs.map(({ path }) => snapshot.source(path))) {
    const refs = namesAt(source.data, 'requirements_refs').flatMap((ref) => idIn(ref) ?? []);
    const unknown = refs.filter((ref) => !known.has(ref));
    if (unknown.length === 0) continue;
    const message = t('requirements.md has no heading for: {0}.', oneLine(unknown.join(', ')));
    yield warningAt(source.placeOf('requirements_refs'), 'unknown-requirement', message);
  }
}

function idIn(text: string): string | undefined {
  return REQUIREMENT_ID.exec(text)?.[0].toUpperCase();
}
