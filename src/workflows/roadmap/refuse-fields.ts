import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { nearest, withSuggestion } from '../../text/nearest';
import { refuse, type Refusal } from '../../workspace/plan';
import { slugFault } from '../common/new-unit';
import { cycleThrough } from './cycles';
import type { EntryFields, RoadmapEntry } from './entries';

/** Only what changes is judged, so that an item which is already at fault can be mended bit by bit. */
export function refuseFields(
  entries: readonly RoadmapEntry[],
  after: EntryFields,
  before?: EntryFields,
): Refusal | undefined {
  const slugs = entries.map(({ slug }) => slug);
  if (after.slug !== before?.slug) {
    const fault = slugFault(after.slug);
    if (fault) return refuse(fault);
    if (slugs.includes(after.slug))
      return refuse(t('This roadmap already has an item "{0}". Choose another slug.', after.slug));
  }
  if (after.description === '' && before?.description !== '') return refuse(t('The description is empty.'));

  const own = before?.slug ?? after.slug;
  for (const added of after.dependsOn.filter((slug) => !before?.dependsOn.includes(slug))) {
    if (added !== own && !slugs.includes(added)) {
      const message = t('This roadmap has no item "{0}".', oneLine(added));
      return refuse(withSuggestion(message, nearest(added, slugs)));
    }
    const cycle = cycleThrough(entries, own, added);
    if (cycle) return refuse(t('That would make a cycle: {0}.', cycle.join(' → ')));
  }
  return undefined;
}
