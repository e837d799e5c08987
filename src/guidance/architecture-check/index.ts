// An architecture check has one target, computes what it can, and changes nothing.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { documentPath, type Item } from '../../workspace/item';
import { refuse, type Refusal } from '../../workspace/plan';
import { Snapshot } from '../../workspace/snapshot';
import { listed, paragraphs } from '../prompt/text';
import { checkDesign } from './design';
import { checkDesignAgainstCode, type CheckHost } from './design-code';
import { checkFolder } from './folder';
import { reportOf, targetLabel, type CheckReport, type CheckTarget } from './report';

const LISTED_MISMATCHES = 30;

export function designOf(item: Item): string | undefined {
  return documentPath(item, 'design') ?? documentPath(item, 'refactor-design');
}

/** `subject` is the path of a design, or of a root's architecture folder. */
export async function checkArchitecture(
  target: CheckTarget,
  subject: string,
  host: CheckHost,
): Promise<CheckReport | Refusal> {
  const snapshot = new Snapshot(host.disk);
  if (target === 'architecture-folder-internal') {
    const topics = checkFolder(snapshot, subject);
    return topics ? reportOf(target, subject, topics) : refuse(t('{0} has no documents to check.', subject));
  }
  const design = snapshot.source(subject);
  if (design.obstacle) return refuse(design.obstacle.message, design.obstacle);
  const topics =
    target === 'design-internal'
      ? checkDesign(snapshot, design)
      : await checkDesignAgainstCode(snapshot, design, host);
  return reportOf(target, subject, topics);
}

/** Offers the agent the part that could not be computed. */
export function checkPrompt({ target, subject, topics, notJudged }: CheckReport): string {
  const known = topics.flatMap(({ mismatches }) =>
    mismatches.map(({ file, line, message }) => `${file}:${line}: ${message}`),
  );
  const more = known.length - LISTED_MISMATCHES;
  const skipped = topics.filter((topic) => topic.skipped !== undefined).map(({ title }) => title);
  return paragraphs([
    t('Run one architecture check, {0}: {1}.', target, targetLabel(target)),
    listed(t('Read first:'), [subject]),
    listed(t('Judge:'), [...notJudged, ...skipped]),
    listed(
      t('Found already, so do not repeat:'),
      [...known.slice(0, LISTED_MISMATCHES), ...(more > 0 ? [t('and {0} more', more)] : [])].map(oneLine),
    ),
    t(
      'Give each mismatch its place as file:line, its effect and a remedy. End with pass, pass-with-risk or fail. Change no file, and check nothing else.',
    ),
  ]);
}
