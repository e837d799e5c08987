// Templates follow a root's headings. Prompts also look at its prose, since Chinese under English headings is common.
import { languageOf, newestUnits } from '../../workflows/common/root-style';
import { languageIn } from '../../workflows/knowledge/writing';
import type { Language, Settings } from '../../workflows/workflow';
import { isMarkdown, joinPath } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';

const SAMPLED_CHARACTERS = 4000;
const SAMPLED_FILES = 5;

export interface Whereabouts {
  readonly root: string;
  readonly settings: Settings;
  /** The folder of the root that the document goes into, if it is no piece of work. */
  readonly folder?: string;
  /** The person's own words, which decide in a root that has nothing to follow. */
  readonly words?: string;
}

export function languageOfRoot(
  snapshot: Snapshot,
  { root, settings, folder = 'work', words = '' }: Whereabouts,
): Language {
  const usual = languageIn(snapshot, folder, { root, settings, summary: words });
  if (settings.language !== undefined || usual === 'zh') return usual;
  const loose = snapshot.list(joinPath(root, folder)).map(({ name }) => `${root}/${folder}/${name}`);
  const sample = [
    ...loose.filter(isMarkdown).slice(-SAMPLED_FILES),
    ...newestUnits(snapshot, root).flatMap(
      ({ documents }) => documents.find(({ role }) => role !== undefined)?.path ?? [],
    ),
  ];
  const chinese = sample.filter((path) => hasChineseProse(snapshot.source(path)));
  return 2 * chinese.length > sample.length ? 'zh' : usual;
}

export function languageOfItem(snapshot: Snapshot, { root, at, title }: Item, settings: Settings): Language {
  const main = isMarkdown(at.file) ? snapshot.source(at.file) : undefined;
  const own = main && (hasChineseProse(main) ? 'zh' : languageOf(main));
  return settings.language ?? own ?? languageOfRoot(snapshot, { root, settings, words: title });
}

/** More Chinese characters than English words, outside code. */
function hasChineseProse({ body }: Source): boolean {
  const prose = body.slice(0, SAMPLED_CHARACTERS).replace(/```[^]*?(?:```|$)|`[^`\n]*`/g, '');
  return (prose.match(/\p{Script=Han}/gu)?.length ?? 0) > (prose.match(/[a-z]+/gi)?.length ?? 0);
}
