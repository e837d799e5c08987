import { t } from '@vscode/l10n';
import { oneLine } from '../text/display';
import { inList } from '../text/phrases';
import { nodeAt, textAt } from '../text/yaml/nodes';
import { replaceStatusWord } from '../workflows/common/document';
import { slugOf } from '../workflows/common/unit';
import { entriesInYaml, phaseOf, type EntryPhase, type RoadmapEntry } from '../workflows/roadmap/entries';
import { listingsOf, type Listing } from '../workflows/roadmap/listings';
import { documentPath } from '../workspace/item';
import type { Source } from '../workspace/source';
import { danglingSlug } from './references';
import { fixIn, lineAt, type Flaw, type Rule } from './rule';
import { slugsIn } from './targets';

const unknownDependency: Rule = {
  id: 'unknown-dependency',
  severity: 'error',
  on: ['roadmap/items'],
  *check(document) {
    for (const slug of slugsIn(document)) {
      if (slug.key !== 'depends_on') continue;
      yield* danglingSlug(document, slug, (name) =>
        t(
          'This roadmap has no item "{0}", so the wait for it never ends. Correct or remove the dependency.',
          name,
        ),
      );
    }
  },
};

const missingFeature: Rule = {
  id: 'missing-feature',
  severity: 'warning',
  on: ['roadmap/items'],
  *check(document) {
    const dropped = entriesInYaml(document.source).filter(({ phase }) => phase === 'dropped');
    for (const slug of slugsIn(document)) {
      if (slug.key !== 'feature' || dropped.some(({ node }) => nodeAt(node, 'feature')?.start === slug.start))
        continue;
      yield* danglingSlug(document, slug, (name) =>
        t('There is no feature "{0}". Give the name of its folder, or null.', name),
      );
    }
  },
};

const dropWithoutReason: Rule = {
  id: 'drop-without-reason',
  severity: 'warning',
  on: ['roadmap/items'],
  *check({ source }) {
    for (const { phase, node, slug, start, status = '' } of entriesInYaml(source)) {
      const reasons = ['notes', 'note', 'reason', 'dropped_reason', 'drop_reason'];
      const explained =
        textAt(node, ...reasons) !== undefined ||
        nodeAt(node, 'notes')?.kind === 'list' ||
        /[(（]\S/.test(status);
      if (phase !== 'dropped' || explained) continue;
      yield {
        at: nodeAt(node, 'status') ?? lineAt(start),
        message: t('"{0}" is dropped without a reason. Say why in its "notes".', slug),
      };
    }
  },
};

const PROGRESS: readonly EntryPhase[] = ['planned', 'in-progress', 'done'];

function* disagreements(source: Source, listing: Listing, entry: RoadmapEntry): Generator<Flaw> {
  const title = t('Copy from the items file');
  const { status, feature } = listing;
  const listed = status && phaseOf(status.value, entry.feature);
  if (status && listed !== entry.phase && listed !== 'unknown' && entry.phase !== 'unknown') {
    // A text that lags behind is only stale. One that is ahead may know better.
    const lags =
      listed !== 'dropped' &&
      (entry.phase === 'dropped'
        ? listed === 'planned'
        : PROGRESS.indexOf(listed ?? 'done') < PROGRESS.indexOf(entry.phase));
    yield {
      at: status,
      message: t(
        '"{0}" is {1} here, but {2} in the items file. Make the two agree.',
        entry.slug,
        listed ?? '',
        entry.phase,
      ),
      fix: fixIn(source, lags ? 'mechanical' : 'decision', title, [replaceStatusWord(status, entry.phase)]),
    };
  }
  if (!feature || !entry.feature || feature.value.includes(slugOf(entry.feature))) return;
  const isBlank = /^[`*]*(?:未启动|未开始|暂?无|待定|not started|none|null|tbd|[-—–]|$)[`*]*$/i.test(
    feature.value,
  );
  if (!isBlank && !/\d{4}-\d\d-\d\d-/.test(feature.value)) return;
  const edit = { start: feature.start, end: feature.end, text: entry.feature };
  yield {
    at: feature,
    message: t(
      'The items file gives "{0}" the feature {1}. Make the two agree.',
      entry.slug,
      oneLine(entry.feature),
    ),
    fix: /^[\w.-]+$/.test(entry.feature)
      ? fixIn(source, isBlank ? 'mechanical' : 'decision', title, [edit])
      : undefined,
  };
}

const roadmapMismatch: Rule = {
  id: 'roadmap-mismatch',
  severity: 'warning',
  on: ['roadmap/roadmap'],
  *check({ snapshot, source, item }) {
    const itemsFile = item && documentPath(item, 'items');
    const entries = itemsFile === undefined ? [] : entriesInYaml(snapshot.source(itemsFile));
    const listings = entries.length > 0 ? listingsOf(source) : [];
    for (const listing of listings) {
      const entry = entries.find(({ slug }) => slug === listing.slug);
      if (entry) yield* disagreements(source, listing, entry);
      else {
        const message = t('The items file has no "{0}". Add it there, or remove it here.', listing.slug);
        yield { at: lineAt(listing.start), message };
      }
    }
    const unlisted = entries.filter(({ slug, phase }) => phase !== 'dropped' && !source.text.includes(slug));
    const last = listings.at(-1);
    if (!last || unlisted.length === 0) return;
    const slugs = inList(unlisted.map(({ slug }) => slug));
    yield {
      at: lineAt(last.start),
      message: t('The items file also has {0}. Add what is missing to this list.', slugs),
    };
  },
};

export const ROADMAP_RULES: readonly Rule[] = [
  unknownDependency,
  missingFeature,
  dropWithoutReason,
  roadmapMismatch,
];
