// Newer kinds of work say their own next step, in fields or a section that an agent keeps up.
import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../../text/display';
import { plainText } from '../../text/markdown/inline';
import { findSection, scanSections } from '../../text/markdown/sections';
import { withoutComments } from '../../text/markdown/visible';
import { namesAt } from '../../text/yaml/nodes';
import type { NextStep } from '../../workspace/item';
import type { Place } from '../../workspace/problem';
import type { Source } from '../../workspace/source';
import { labelOf, type Entry } from '../checklist/read';
import type { Brief, Request } from '../workflow';
import { statusOf, statusPlace } from './document';
import { agentStep, personStep } from './state';
import { isApproved, statusWord } from './vocabulary';

const REASON_COLUMNS = 240;
const NOTHING = /^(?:none|null|nil|no|false|n\/a|-+|无|暂无|没有)[.。]?$/i;
const AWAITS_PERSON = /(?:^|-)(?:review|blocked|approval|confirmation|acceptance|owner)(?:-|$)|待|阻塞/;
const NEXT_SECTION = /^(?:next(?: actions?| steps?)?$|下一步|后续动作)/i;
const PERSON = '(?:the )?(?:owner|user|用户)';
const ASKS_PERSON = RegExp(
  `^(?:(?:a?wait(?:ing)?(?: for| on)?|ask|等待?|待|请|交由?) ?${PERSON}|${PERSON}[ -]?(?:to |final|accept|approv|confirm|review|确认|审阅|验收|最终|批准|选择))`,
  'i',
);

interface Said {
  readonly text: string;
  readonly at: Place;
}

/** Whether an agent's words, such as "wait for the owner", leave the step to the person. */
export function asksPerson(words: string): boolean {
  return ASKS_PERSON.test(words);
}

export function blockerOf(source: Source): string | undefined {
  return meant(source.field('blocked_by') ?? namesAt(source.data, 'blocked_by').join(', '));
}

export function nextActionOf(source: Source): Said | undefined {
  const field = meant(source.field('next_action'));
  if (field) return { text: field, at: source.placeOf('next_action') };
  const section = findSection(scanSections(source.text, source.frontmatter.bodyStart), NEXT_SECTION);
  if (!section) return undefined;
  const prose = withoutComments(source.text.slice(section.start, section.end));
  const line = prose.split(/\r\n|\r|\n/).find((each) => !/^\s*(?:$|#|```|[-*+] \[[xX]\])/.test(each));
  const text = meant(plainText(line?.replace(/^\s*(?:[-*+]|\d+[.)])\s+(?:\[ \]\s*)?/, '') ?? ''));
  return text === undefined ? undefined : { text, at: source.placeAt(section.heading.start) };
}

/** Agents write "none" as often as they leave a field empty. */
function meant(written: string | undefined): string | undefined {
  const text = oneLine(written ?? '');
  return text === '' || NOTHING.test(text) ? undefined : truncate(text, REASON_COLUMNS);
}

/** Where the file names no next action, the first open one of its `tasks` is next. */
export function recordedStep(source: Source, tasks: readonly Entry[] = []): NextStep {
  const blocker = blockerOf(source);
  if (blocker) {
    const reason = t('It is blocked by {0}', blocker);
    return personStep('unblock', t('Show the blocker'), reason, source.placeOf('blocked_by'));
  }
  const status = oneLine(statusOf(source) ?? '');
  if (AWAITS_PERSON.test(statusWord(status)) && !isApproved(status))
    return personStep('review', t('Review'), t('Its status is "{0}"', status), statusPlace(source));

  const action = nextActionOf(source);
  if (action && asksPerson(action.text)) return personStep('review', t('Review'), action.text, action.at);
  const task = tasks.find(({ state }) => state !== 'passed');
  const reason = action?.text ?? meant(task && labelOf(task)) ?? t('It is in progress');
  return agentStep('continue', t('Continue'), reason, action?.at ?? statusPlace(source));
}

export function continueBrief({ item }: Request): Brief {
  const task = t(
    'Continue this work from where its files say it stands, and keep them up to date as you go.',
  );
  return { task, write: [(item.next ?? item).at.file] };
}
