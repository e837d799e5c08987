import { t } from '@vscode/l10n';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { planSetUp, suggestedMoves, type Choices } from '../../guidance/onboarding/set-up';
import { lacksAgentsFile } from '../../guidance/onboarding/skeleton';
import { NEWEST_ROOT, surveyProject, type Survey } from '../../guidance/onboarding/survey';
import { onboardingHost } from '../../system/onboarding-host';
import { inList } from '../../text/phrases';
import {
  DOCUMENT_KINDS,
  withKind,
  type DocumentKind,
  type Placement,
} from '../../workflows/onboarding/placement';
import { resolvePath } from '../../workspace/files';
import { ROOT_NAMES, type RootName } from '../../workspace/roots';
import { Refused, WrongUsage } from '../failures';
import { askChoices } from './questions';
import { describeReport, describeSurvey, surveyJson } from './report';
import { subcommandsOf, type ChangeOptions } from '../options';
import type { Session } from '../session';
import { canAsk, print, printJson, say } from '../terminal';

interface WantedMove {
  readonly path: string;
  readonly kind?: DocumentKind;
  readonly name?: string;
}

interface InitOptions extends ChangeOptions {
  readonly yes?: boolean;
  readonly root?: RootName;
  readonly move?: readonly WantedMove[];
  readonly skip?: readonly string[];
  readonly keepName?: boolean;
  readonly useSkills?: boolean;
  readonly agentsTemplate?: boolean;
}

export function addInitCommand(program: Command, open: () => Promise<Session>): void {
  subcommandsOf(program)
    .changing('init', t('set the project up, or fill the gaps in its root'))
    .option('-y, --yes', t('move the documents of high confidence, or rename an older root, without asking'))
    .option('--move <file[=kind[/name]]>', t('move this document too; repeatable'), withMove)
    .option('--skip <file>', t('leave this document where it is; repeatable'), (file, earlier?: string[]) => [
      ...(earlier ?? []),
      projectPath(file),
    ])
    .option('--keep-name', t('do not rename an older root'))
    .addOption(new Option('--root <name>', t('the name of a new root')).choices(ROOT_NAMES))
    .option('--use-skills', t('leave reference/ and tools/ to the cs-onboard skill'))
    .option('--agents-template', t('create a blank AGENTS.md if there is none'))
    .action(async (options: InitOptions) => init(await open(), options));
}

function projectPath(written: string): string {
  return resolvePath('', written.replaceAll('\\', '/')) ?? written;
}

function withMove(written: string, earlier: readonly WantedMove[] | undefined): WantedMove[] {
  const [, file = written, word, name] = /^(.+\.(?:md|markdown))=([^/]*)(?:\/(.*))?$/is.exec(written) ?? [];
  const kind = DOCUMENT_KINDS.find((each) => each === word);
  if (word !== undefined && !kind)
    throw new InvalidArgumentError(t('The kind is one of: {0}.', inList(DOCUMENT_KINDS)));
  return [...(earlier ?? []), { path: projectPath(file), kind, name }];
}

async function init({ folder, project, settings }: Session, options: InitOptions): Promise<void> {
  const { yes, json, dryRun } = options;
  const survey = await surveyProject(
    project.files,
    onboardingHost(folder),
    options.root ?? NEWEST_ROOT,
    settings,
  );
  const before = project.snapshot();
  let choices = choicesFrom(survey, options);
  const asking = canAsk() && !yes && !dryRun;
  if (!json) print(describeSurvey(before, survey, choices));
  else if (asking) say(describeSurvey(before, survey, choices));

  if (asking) choices = await askChoices(before, survey, choices, options.skip ?? []);
  else if (!yes && !dryRun && (survey.situation === 'loose' || choices.rename)) {
    if (json) printJson({ result: 'waiting', ...surveyJson(before, survey) });
    throw new Refused({
      message: choices.rename
        ? t('Nothing was changed. Add --yes to rename the root, or --keep-name to keep its name.')
        : t('Nothing was changed. Add --yes to move the ticked documents; --move and --skip choose others.'),
    });
  }

  const plan = dryRun
    ? planSetUp(before, survey, choices)
    : await project.perform((snapshot) => planSetUp(snapshot, survey, choices));
  if (plan.kind === 'refusal') throw new Refused(plan);
  const reminders = [
    lacksAgentsFile(before) &&
      !choices.agentsTemplate &&
      t(
        'There is no AGENTS.md, where agents read the rules of a project. Write one; --agents-template starts a blank one.',
      ),
    survey.canDelegate &&
      !choices.delegate &&
      !asking &&
      t(
        "CodeStable's skills are installed. Their cs-onboard can supply reference/ and tools/ instead: see --use-skills.",
      ),
  ].filter((reminder) => typeof reminder === 'string');
  if (json)
    printJson({
      result: dryRun ? 'planned' : 'applied',
      ...surveyJson(before, survey),
      ...plan.report,
      reminders,
    });
  else print(`\n${describeReport(plan, reminders, dryRun ?? false)}`);
}

function choicesFrom(survey: Survey, { move = [], skip = [], ...options }: InitOptions): Choices {
  const unknown = skip.find((path) => !survey.loose.some((document) => document.path === path));
  if (unknown !== undefined) throw new WrongUsage(t('{0} is not among the loose documents.', unknown));

  const moves = new Map(suggestedMoves(survey).map((placement) => [placement.path, placement]));
  for (const { path, kind, name } of move) {
    // The plan refuses a file that is not on the list, and says why.
    const guess: Placement = survey.loose.find((document) => document.path === path) ?? {
      path,
      kind: 'explore',
      name: '',
      date: '',
    };
    const placement = withKind(guess, kind ?? guess.kind);
    moves.set(path, { ...placement, name: name ?? placement.name });
  }
  for (const path of skip) moves.delete(path);
  return {
    moves: [...moves.values()],
    rename: survey.situation === 'older' && !options.keepName,
    delegate: options.useSkills ?? false,
    agentsTemplate: options.agentsTemplate ?? false,
  };
}
