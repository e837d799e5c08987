import { t } from '@vscode/l10n';
import { checkArchitecture, checkPrompt, designOf } from '../../guidance/architecture-check';
import {
  targetLabel,
  verdictLabel,
  type CheckReport,
  type CheckTarget,
  type Topic,
} from '../../guidance/architecture-check/report';
import { branchChanges } from '../../system/branch-changes';
import { oneLine } from '../../text/display';
import { architectureFolder } from '../../workflows/architecture/naming';
import { codeHost } from '../code-host';
import { Refused, WrongUsage } from '../failures';
import { rootFor, type JsonOptions, type RootOptions } from '../options';
import { printPromptText } from '../prompt';
import type { Session } from '../session';
import { placeText, print, printJson, say, styled } from '../terminal';
import { itemAmong } from './item-among';

export interface CheckOptions extends JsonOptions, RootOptions {
  readonly base?: string;
  readonly prompt?: boolean;
}

export async function printCheck(
  session: Session,
  target: CheckTarget,
  id: string | undefined,
  options: CheckOptions,
): Promise<void> {
  const { base, prompt, json } = options;
  if (base !== undefined && target !== 'design-vs-code')
    throw new WrongUsage(t('--base goes with design-vs-code.'));
  const report = await checkArchitecture(target, subjectOf(session, target, id, options), {
    ...codeHost(session),
    disk: session.project.files,
    branchChanges: () => branchChanges(session.folder, base),
  });
  if ('kind' in report) throw new Refused(report);
  if (prompt) {
    printPromptText(checkPrompt(report), options);
    return;
  }
  if (report.verdict === 'fail') process.exitCode = 1;
  if (json) printJson(report);
  else {
    print(reportText(report));
    say(t('Nothing was changed. --prompt hands the rest to your agent.'));
  }
}

function subjectOf(
  session: Session,
  target: CheckTarget,
  id: string | undefined,
  options: RootOptions,
): string {
  if (target === 'architecture-folder-internal') {
    if (id !== undefined) throw new WrongUsage(t('{0} takes no id: it checks the whole folder.', target));
    return architectureFolder(rootFor(session, options));
  }
  if (id === undefined)
    throw new WrongUsage(t('{0} needs the id of the work whose design it checks.', target));
  const item = itemAmong(session, id, (each) => designOf(each) !== undefined, t('work with a design'));
  return designOf(item) ?? item.path;
}

function reportText({ target, subject, verdict, topics, notJudged }: CheckReport): string {
  const style = ({ pass: 'green', 'pass-with-risk': 'yellow', fail: 'red' } as const)[verdict];
  return [
    t('{0}: {1}', styled('bold', targetLabel(target)), oneLine(subject)),
    topics.map(topicText).join('\n'),
    [styled('bold', t('Not judged')), ...notJudged.map((point) => `  ${point}`)].join('\n'),
    t('{0}: {1}', styled('bold', t('Verdict')), styled(style, verdictLabel(verdict))),
  ].join('\n\n');
}

function topicText({ title, effect, mismatches, skipped }: Topic): string {
  const fails = mismatches.some(({ weight }) => weight === 'failure');
  const mark =
    mismatches.length > 0
      ? styled(fails ? 'red' : 'yellow', '[!]')
      : skipped === undefined
        ? styled('green', '[x]')
        : '[ ]';
  const remedies = new Set(mismatches.map(({ remedy }) => remedy));
  const details = [
    ...(skipped === undefined ? [] : [t('Not checked. {0}', skipped)]),
    ...mismatches.map((each) => {
      const weight = each.weight === 'failure' ? t('failure') : t('risk');
      return `${placeText(each)}: ${t('{0}: {1}', weight, oneLine(each.message))}`;
    }),
    ...(mismatches.length > 0 ? [styled('dim', t('Effect: {0}', effect))] : []),
    ...[...remedies].map((remedy) => styled('dim', t('Remedy: {0}', oneLine(remedy)))),
  ];
  return [`${mark} ${title}`, ...details.map((line) => `    ${line}`)].join('\n');
}
