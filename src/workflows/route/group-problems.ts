import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { stringAt } from '../../text/json/read';
import { fileName } from '../../workspace/files';
import { warningAt, type Problem } from '../../workspace/problem';
import { isUnderWay, REVIEW_STATES, type Group } from './group';
import { placeIn, type JsonFile } from './json-file';
import { GROUP_ID } from './layout';

/** What is wrong with a manifest that is valid JSON. A state that leaves the phase unknown is said there. */
export function* manifestProblems(group: Group, manifest: JsonFile): Generator<Problem> {
  const { reviewState, workState, flags, path } = group;
  const warning = (key: string, rule: string, message: string): Problem =>
    warningAt(placeIn(manifest, manifest.root, key), rule, message);

  if (manifest.source.damage) yield manifest.source.damage;

  const required = ['id', 'title', 'created_at', 'review_state', 'work_state'];
  const missing = required.filter((key) => stringAt(manifest.root, key) === undefined);
  if (missing.length > 0)
    yield warning('', 'bad-manifest', t('This manifest needs a text for: {0}.', missing.join(', ')));

  const id = stringAt(manifest.root, 'id');
  if (id !== undefined && !GROUP_ID.test(id)) {
    const message = t('An id is "sg-" followed by lower-case letters, digits and hyphens.');
    yield warning('id', 'bad-manifest', message);
  } else if (id !== undefined && id !== fileName(path) && GROUP_ID.test(fileName(path))) {
    const message = t('The id differs from the name of its folder, {0}.', oneLine(fileName(path)));
    yield warning('id', 'bad-manifest', message);
  }

  if (isUnderWay(group) && reviewState !== undefined && reviewState !== 'APPROVED') {
    yield REVIEW_STATES.includes(reviewState)
      ? warning(
          'review_state',
          'unapproved-spec',
          t('The work is at {0}, but its spec was never approved. Review and approve it.', workState ?? ''),
        )
      : warning('review_state', 'bad-manifest', unknownState('review_state', REVIEW_STATES));
  }

  const unmet = workState === 'READY_TO_MERGE' ? flags.filter(({ value }) => value === false) : [];
  if (unmet.length > 0) {
    const names = oneLine(unmet.map(({ key }) => key).join(', '));
    const message = t('It is marked as ready to merge, but these flags are false: {0}.', names);
    yield warning('work_state', 'unconverged-merge', message);
  }
}

export function unknownState(key: string, states: readonly string[]): string {
  return t('"{0}" must be one of: {1}.', key, states.join(', '));
}
