// Looks at a project before anything is written, and says which way of setting up applies.
import { t } from '@vscode/l10n';
import { hasChinese } from '../../text/display';
import { languageFor } from '../../workflows/common/root-style';
import { Unit } from '../../workflows/common/unit';
import { looseDocuments } from '../../workflows/onboarding/loose-documents';
import type { LooseDocument } from '../../workflows/onboarding/placement';
import { referencePages } from '../../workflows/onboarding/reference-pages';
import type { Situation } from '../../workflows/onboarding/situation';
import type { Language, Settings } from '../../workflows/workflow';
import { ROOT_NAMES, rootsIn, type RootName } from '../../workspace/roots';
import type { Files } from '../../workspace/files';
import { Snapshot } from '../../workspace/snapshot';
import { lookAround, type Host, type Surroundings } from './surroundings';
import { hasIndex, missingParts } from './skeleton';

export const NEWEST_ROOT = ROOT_NAMES[0];

export interface Survey extends Surroundings {
  readonly situation: Situation;
  /** Why, in a sentence or two. */
  readonly reason: string;
  /** The root that is there, or else the one to create. */
  readonly root: RootName;
  readonly otherRoots: readonly RootName[];
  readonly language: Language;
  /** What the root lacks, by path. */
  readonly missing: readonly string[];
  readonly loose: readonly LooseDocument[];
  /** Whether an installed `cs-onboard` could supply the reference pages that are missing. */
  readonly canDelegate: boolean;
}

/** `wanted` is the name for a new root. A root of that name is not offered a newer one. */
export async function surveyProject(
  files: Files,
  host: Host,
  wanted: RootName,
  settings: Settings,
): Promise<Survey> {
  const surroundings = await lookAround(files, host);
  const snapshot = new Snapshot(files);
  const [existing, ...otherRoots] = rootsIn(files);
  const root = existing ?? wanted;
  const isOlder =
    existing !== undefined && existing !== NEWEST_ROOT && existing !== wanted && !snapshot.entry(NEWEST_ROOT);
  const loose = isOlder
    ? []
    : looseDocuments(snapshot, surroundings.documents, {
        root,
        today: settings.today,
        hasIndex: hasIndex(snapshot, root),
      });

  const language = languageFor(
    new Unit(snapshot, { root, name: '', path: `${root}/features/-`, isFolder: true }, {}),
    settings,
    sampleOf(snapshot, root, loose),
  );
  const pages = referencePages(snapshot, root, language);
  const missingPages = pages.filter(({ state }) => state === 'missing').map(({ path }) => path);
  const missing = [...missingParts(snapshot, root), ...missingPages];
  const gaps = missing.length + pages.filter(({ state }) => state === 'outdated').length;
  const withRoot = isOlder ? 'older' : gaps > 0 ? 'partial' : 'complete';
  const situation = existing ? withRoot : loose.length > 0 ? 'loose' : 'empty';
  const reason = {
    empty: t(
      'There is no CodeStable root, and no document that belongs in one, so all that is needed is the skeleton.',
    ),
    loose: t('There is no CodeStable root, but {0} of the documents here may belong in one.', loose.length),
    older: t('The root is {0}/, an earlier name. Current CodeStable skills look in {1}/.', root, NEWEST_ROOT),
    partial: t('The root {0}/ is there, with {1} of its parts missing or out of date.', root, gaps),
    complete: t('The root {0}/ has all its parts.', root),
  }[situation];
  const canDelegate =
    missingPages.length > 0 && surroundings.skills.some(({ name }) => name === 'cs-onboard');
  return { ...surroundings, situation, reason, root, otherRoots, language, missing, loose, canDelegate };
}

/** Text that tells the project's language, where the root has no work to tell it. */
function sampleOf(snapshot: Snapshot, root: string, loose: readonly LooseDocument[]): string {
  const titles = loose.map(({ title }) => title ?? '');
  if (titles.filter(hasChinese).length * 2 > titles.length) return titles.join();
  // An English README may well link to its 中文 version.
  const texts = [`${root}/attention.md`, 'README.md'].map((path) => snapshot.source(path).top);
  return texts.find((text) => (text.match(/\p{Script=Han}/gu)?.length ?? 0) * 10 > text.length) ?? '';
}
