// The brief for a stage's owner. It works with Cadence's plugin, and says enough to do without it.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { joinPath } from '../../workspace/files';
import type { Brief, Request } from '../workflow';
import { feedbackOf } from './reject';
import { SessionFile } from './session';
import { OWNERS, SESSION_FILE, TASK_TYPES, type Stage } from './stages';
import { statedVerdict } from './verdict';

export function briefAt(stage: Stage, { snapshot, item }: Request): Brief {
  const path = item.checklist ?? joinPath(item.path, SESSION_FILE);
  const session = item.checklist === undefined ? undefined : SessionFile.of(snapshot.source(path));
  const paragraphs = [
    stage === 'Answer'
      ? t("Cadence's Answer stage belongs to the main conversation, so start no subagent.")
      : t(
          "Cadence's {0} stage belongs to its `{1}` agent: start that agent with the session folder {2}. If you do not have it, do the work yourself.",
          stage,
          OWNERS[stage],
          oneLine(item.path),
        ),
    instructionsAt(stage),
    ...(session ? circumstances(stage, session, item.path) : [firstFile(path)]),
    t(
      "Tick a box in session.md only when its work is done. Keep the file's headings as they are, and write in its language. Do not start the next stage.",
    ),
  ];
  return { task: paragraphs.join('\n\n'), write: [path] };
}

function firstFile(path: string): string {
  return t(
    'Create {0}: a title, the line "> Session type (clarify\'s hint): TYPE" with one of {1}, "## CheckList" with a ticked "### Clarification", and "## Clarification".',
    oneLine(path),
    TASK_TYPES.join(', '),
  );
}

function instructionsAt(stage: Stage): string {
  const instructions: Readonly<Record<Stage, string>> = {
    Clarification: t(
      'Look up what the code can tell you, and ask me the rest, one question at a time. Once I agree with your summary, fill in "## Clarification", and give the source of each bullet. Change no code.',
    ),
    Analysis: t(
      'Fill in "## Analysis": keep verified facts apart from assumptions, and trace each cause back to those facts. Change no code.',
    ),
    Plan: t(
      'Show me the smallest plan that meets the success criteria, and wait for my approval. Only then fill in "## Plan", and add a box "Step N: …" under Implementation for each of its steps. Change no code.',
    ),
    Implementation: t(
      'Do one step, and verify it: the first open box under Implementation, unless I name another. Add the sub-bullets "Files touched:" and "Verification:" to its box. If you cannot finish, leave it open and add "Blocked:" with the cause. Do not commit.',
    ),
    Review: t(
      'Run the tests, check the work against the success criteria, the documents and the plan, review the code, and fill in "## Review". The verdict is block if a test fails or anything is NOT_SATISFIED, FAIL or NEEDS_WORK; ship if everything passes without reservation; and otherwise revise.',
    ),
    Delivery: t(
      'Write the retrospective under "## Delivery", from the file and the recent commits. Then tell me the outcome, and what is left open.',
    ),
    Answer: t('Answer the question, or make the small change, that "## Clarification" describes.'),
  };
  return instructions[stage];
}

function circumstances(stage: Stage, session: SessionFile, folder: string): string[] {
  const feedback = stage === 'Clarification' ? feedbackOf(session) : undefined;
  // Cadence's router knows a rejection by these three labels.
  if (feedback !== undefined)
    return [
      [
        `NEEDS_CLARIFICATION: ${t('I rejected the plan. Find out what the clarification missed.')}`,
        `User feedback: ${feedback}`,
        `Reuse session folder: ${oneLine(folder)}`,
      ].join('\n'),
    ];
  return stage === 'Delivery' && statedVerdict(session)?.verdict === 'block'
    ? [t('The verdict is block: record the delivery as blocked, and do not present the work as shipped.')]
    : [];
}
