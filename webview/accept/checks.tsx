import { t } from '@vscode/l10n';
import type { ComponentChildren, VNode } from 'preact';
import { valueLabel } from '../../src/guidance/value-label';
import type { ShownCheck, ShownGroup } from '../../src/pages/accept';
import { Button, Icon, TextField } from '../shared/controls';
import { FileLink, Refusal } from '../shared/notices';
import type { Marking } from './marking';

const ICONS = { passed: 'pass-filled', failed: 'error', pending: 'circle-large-outline' } as const;

export function Checks({
  groups,
  marking,
}: {
  readonly groups: readonly ShownGroup[];
  readonly marking: Marking;
}): VNode {
  const untitled = groups.length > 1 ? t('Other checks') : t('Checks');
  return (
    <div class="stack" onKeyDown={moveByArrow}>
      {groups.map(({ title, checks }) => (
        <section key={title} class="stack tight">
          <h2 class="row">
            {valueLabel(title) || untitled}
            <span class="chip">
              {checks.filter((check) => marking.stateOf(check) === 'passed').length}/{checks.length}
            </span>
          </h2>
          <ul class="plain boxed">
            {checks.map((check) => (
              <Check key={check.key} check={check} marking={marking} />
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}

interface CheckProps {
  readonly check: ShownCheck;
  readonly marking: Marking;
}

function Check({ check, marking }: CheckProps): VNode {
  const { number, ref, line, source, remark, canFail } = check;
  const state = marking.stateOf(check);
  const editing = marking.draftOf(check) !== undefined;
  const mark = (to: ShownCheck['state']) => (): void => {
    marking.mark(check, to);
  };
  return (
    <li id={`check-${number}`} class={`check ${state}`}>
      <div class="check-text with-icon">
        <Icon name={ICONS[state]} />
        <div>
          <span class="unseen">
            {{ passed: t('Passed'), failed: t('Failed'), pending: t('Pending') }[state]}
          </span>
          <FileLink file={ref.file} line={line}>
            {number}.
          </FileLink>{' '}
          {withCode(ref.label)}
          {source && <span class="quiet source"> {source}</span>}
          {remark && !editing && <p class="remark">{remark}</p>}
        </div>
      </div>
      <div class="check-actions">
        <Button label={t('Pass check {0}', number)} onClick={mark('passed')}>
          {t('Pass')}
        </Button>
        <Button
          label={canFail ? t('Fail check {0}', number) : t('A task list has no mark for a failed check.')}
          disabled={!canFail}
          onClick={mark('failed')}
        >
          {t('Fail')}
        </Button>
        <Button icon="discard" label={t('Reset check {0}', number)} onClick={mark('pending')} />
        <Button
          icon="comment"
          label={t('Remark on check {0}', number)}
          onClick={() => {
            marking.setDraft(check, marking.draftOf(check) ?? remark);
          }}
        />
      </div>
      {editing && <RemarkField check={check} marking={marking} />}
      {marking.refusalOf(check) !== undefined && (
        <div class="whole-row">
          <Refusal message={marking.refusalOf(check)} />
        </div>
      )}
    </li>
  );
}

function RemarkField({ check, marking }: CheckProps): VNode {
  const leave = (): void => {
    actionsIn(rowOf(check)).at(-1)?.focus();
  };
  const save = (): void => {
    marking.saveRemark(check);
    leave();
  };
  const cancel = (): void => {
    marking.setDraft(check, undefined);
    leave();
  };
  return (
    <div class="whole-row row remark-field">
      <div class="grow">
        <TextField
          label={t('Remark on check {0}', check.number)}
          hideLabel
          autoFocus
          placeholder={
            marking.stateOf(check) === 'failed'
              ? t('What went wrong? The agent reads this.')
              : t('What did you see?')
          }
          value={marking.draftOf(check) ?? ''}
          onInput={(text) => {
            marking.setDraft(check, text);
          }}
          onSubmit={save}
          onCancel={cancel}
        />
      </div>
      <Button onClick={save}>{t('Save')}</Button>
      <Button icon="close" label={t('Cancel')} onClick={cancel} />
    </div>
  );
}

function withCode(label: string): ComponentChildren {
  return label
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}

export function focusCheck(check: ShownCheck): void {
  const row = rowOf(check);
  row?.scrollIntoView({ block: 'center' });
  actionsIn(row)[0]?.focus();
}

function rowOf({ number }: ShownCheck): Element | null {
  return document.getElementById(`check-${number}`);
}

function actionsIn(row: Element | null | undefined): HTMLElement[] {
  return [...(row?.querySelectorAll<HTMLElement>('.check-actions > *') ?? [])];
}

/** Up and Down go to the same button of the next check. */
function moveByArrow(event: KeyboardEvent): void {
  const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
  const { target } = event;
  if (step === 0 || !(target instanceof HTMLElement)) return;
  const rows = [...document.querySelectorAll('.check')];
  const row = rows.findIndex((each) => each.contains(target));
  const next = actionsIn(rows[row + step])[actionsIn(rows[row]).indexOf(target)];
  if (!next) return;
  event.preventDefault();
  next.focus();
}
