import { t } from '@vscode/l10n';
import { inList } from '../../text/phrases';
import type { Skill } from '../../workflows/onboarding/skills';
import { exclusionOf } from '../../workspace/exclusion';
import { isMarkdown } from '../../workspace/files';
import type { Snapshot } from '../../workspace/snapshot';
import { NEWEST_ROOT, type Survey } from './survey';

/** What the person should know if the root is to have this name. */
export function warningsFor(snapshot: Snapshot, survey: Survey, name: string): string[] {
  const isRenamed = name !== survey.root;
  const older = survey.skills.filter(({ reads }) => reads !== name && reads !== NEWEST_ROOT);
  const mentioning = isRenamed ? settingsThatMention(snapshot, survey.root) : [];
  const isIgnored = exclusionOf(
    snapshot
      .source('.gitignore')
      .text.split(/\r?\n/)
      .filter((line) => /^\/?\.[\w*]+\/?$/.test(line)),
  );
  return [
    older[0] &&
      t(
        'Installed skills read only {0}/, and will not see {1}/: {2}. Update them, or use the old name.',
        older[0].reads,
        name,
        listed(older),
      ),
    mentioning.length > 0 &&
      t('These files name {0}/ and are not changed, so check them: {1}.', survey.root, inList(mentioning)),
    (isRenamed || survey.situation === 'empty' || survey.situation === 'loose') &&
      isIgnored(name) &&
      t('.gitignore may hide {0}/ from git. Then nothing in it reaches your team.', name),
  ].filter((warning) => typeof warning === 'string');
}

function listed(skills: readonly Skill[]): string {
  const names = skills.slice(0, 3).map(({ place, name }) => `${place}/${name}`);
  return inList(names) + (skills.length > names.length ? ', …' : '');
}

/** Ignore files, scripts and CI, whose meaning is not ours to change. */
function settingsThatMention(snapshot: Snapshot, root: string): string[] {
  const mention = RegExp(`(?<![\\w.-])${root}(?:/|\\s*$)`, 'm');
  return ['', '.github/workflows/', '.claude/', '.vscode/']
    .flatMap((folder) =>
      snapshot
        .list(folder)
        .flatMap(({ name, isFolder }) =>
          isFolder || isMarkdown(name) || name === '.git' ? [] : [folder + name],
        ),
    )
    .filter((path) => !path.includes('.env') && mention.test(snapshot.source(path).text));
}
