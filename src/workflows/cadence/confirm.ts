// Confirming a provisional file's type adds that type's stages around the Clarification that it has.
import { t } from '@vscode/l10n';
import type { TextEdit } from '../../text/edits';
import { editFile, planOf, refuse, type Plan, type Refusal } from '../../workspace/plan';
import { gateOn } from '../common/approval';
import type { Question, Request } from '../workflow';
import { outermost } from './boxes';
import { addParagraphs, removeLines } from './edits';
import { SessionFile } from './session';
import { STAGES_OF, TASK_TYPES, typeNamed } from './stages';
import { suggestType, typeQuestion } from './suggest';
import { bodyOf, groupOf, languageOfTask, typeLineOf, type Style } from './template';

const DELEGATION = /delegate_to_skill[*`]*[:：][ \t*`]*\/?([\w:./-]*\w)/;
const SKILL_NAME = /^[\w:./-]+$/;

export function confirmType({ snapshot, item, settings, answers }: Request): Plan | Refusal | Question {
  const source = snapshot.source(item.at.file);
  const session = SessionFile.of(source);
  const skill = answers.skill ?? DELEGATION.exec(session.visible)?.[1];
  if (skill !== undefined && !SKILL_NAME.test(skill)) return refuse(t('"{0}" is no name of a skill.', skill));
  const answer = answers.type ?? (skill && 'trivial');
  if (answer === undefined) return typeQuestion(typeNamed(session.typeLine?.word) ?? suggestType(item.title));
  const type = typeNamed(answer);
  if (!type) return refuse(t('"{0}" is no type of task. The types are: {1}.', answer, TASK_TYPES.join(', ')));
  if (skill && type !== 'trivial')
    return refuse(t('The task is delegated to the skill {0}, so its type is trivial.', skill), item.at);

  const style = { type, language: languageOfTask(settings, source.text) };
  const added = STAGES_OF[type].slice(1).join(', ');
  const description = t('keep the Clarification, and add: {0}', added);
  return planOf({ title: t('Confirm {0} as {1}', item.name, type), gate: gateOn([source], t('Confirm')) }, [
    editFile(source, expansion(session, style, skill), description),
  ]);
}

function expansion(session: SessionFile, style: Style, skill: string | undefined): TextEdit[] {
  const { source, typeLine, checklist, parts } = session;
  const { text } = source;
  const stages = STAGES_OF[style.type].slice(1);
  const groups = stages.flatMap((stage) => groupOf(stage, style.language, skill));
  const bodies = stages.filter((stage) => !session.body(stage)).flatMap((stage) => bodyOf(stage, style));
  const top = parts[0]?.heading.start ?? 0;
  const heading = typeLine
    ? [{ start: typeLine.start, end: typeLine.end, text: typeLineOf(style.type) }]
    : addParagraphs(text, top, [typeLineOf(style.type)]);
  if (checklist)
    return [
      ...heading,
      ...addParagraphs(text, checklist.end, groups),
      ...addParagraphs(text, text.length, bodies),
    ];

  // The early layout has no CheckList, which is all that Cadence reads today, so its boxes move into one.
  const boxes = outermost(session.group('Clarification')?.boxes ?? []);
  const moved = boxes.map(({ start, end }) => text.slice(start, end)).join('\n');
  return [
    ...heading,
    ...addParagraphs(text, top, ['## CheckList', '### Clarification', moved, ...groups]),
    ...removeLines(text, boxes),
    ...addParagraphs(text, text.length, bodies),
  ];
}
