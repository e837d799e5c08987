// What `init` asks on a terminal. Nothing is written until the last answer.
import { t } from '@vscode/l10n';
import type { Choices } from '../../guidance/onboarding/set-up';
import { lacksAgentsFile } from '../../guidance/onboarding/skeleton';
import { NEWEST_ROOT, type Survey } from '../../guidance/onboarding/survey';
import { oneLine } from '../../text/display';
import { inList } from '../../text/phrases';
import {
  destinationOf,
  DOCUMENT_KINDS,
  withKind,
  type Placement,
} from '../../workflows/onboarding/placement';
import type { Snapshot } from '../../workspace/snapshot';
import { calledOff } from '../gate';
import { ask, say } from '../terminal';

const YES = /^(?:y|yes|是)$/i;
const NO = /^(?:n|no|否|)$/i;

export async function askChoices(
  snapshot: Snapshot,
  survey: Survey,
  given: Choices,
  skipped: readonly string[],
): Promise<Choices> {
  const { situation, root } = survey;
  const moves = [...given.moves];
  if (situation === 'loose') {
    const open = survey.loose.filter(
      ({ path }) => !skipped.includes(path) && !moves.some((move) => move.path === path),
    );
    if (
      open.length > 0 &&
      (await agrees(t('Go through the documents that are not ticked ({0})?', open.length)))
    ) {
      say(t('Answer y to move one, n to leave it, or another kind: {0}.', inList(DOCUMENT_KINDS)));
      for (const document of open) moves.push(...(await askPlacement(root, document)));
    }
    if (!(await agrees(t('Create {0}/ and move the chosen documents ({1})?', root, moves.length))))
      throw calledOff();
  }
  const rename =
    given.rename &&
    (await agrees(t('Rename {0}/ to {1}/, and update the paths in the documents?', root, NEWEST_ROOT)));
  const delegate =
    given.delegate ||
    (survey.canDelegate &&
      (await agrees(t("Let CodeStable's installed cs-onboard skill supply reference/ and tools/?"))));
  const agentsTemplate =
    given.agentsTemplate ||
    (situation !== 'complete' &&
      lacksAgentsFile(snapshot) &&
      (await agrees(t('There is no AGENTS.md. Create a blank template?'))));
  return { moves, rename, delegate, agentsTemplate };
}

async function askPlacement(root: string, document: Placement): Promise<Placement[]> {
  for (;;) {
    const answer = await answerTo(`${oneLine(document.path)} → ${destinationOf(root, document)}? [y/N]`);
    const kind = YES.test(answer)
      ? document.kind
      : DOCUMENT_KINDS.find((each) => each === answer.toLowerCase());
    if (kind) return [withKind(document, kind)];
    if (NO.test(answer)) return [];
  }
}

async function agrees(question: string): Promise<boolean> {
  return YES.test(await answerTo(`${question} [y/N]`));
}

/** Ctrl-C calls all of it off, which a plain "no" would not. */
async function answerTo(question: string): Promise<string> {
  const answer = await ask(question);
  if (answer === undefined) throw calledOff();
  return answer;
}
