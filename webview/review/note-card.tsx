import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { Result } from '../../src/pages/protocol';
import type { ShownNote } from '../../src/pages/review';
import { Button, Icon, TextArea } from '../shared/controls';
import { useAttempt } from '../shared/hooks';
import { Refusal } from '../shared/notices';
import { ask } from './ask';
import type { Draft, Drafts } from './drafts';

export function NoteCard({ note, drafts }: { readonly note: ShownNote; readonly drafts: Drafts }): VNode {
  const { id, quote, text, resolved, anchor, section } = note;
  const { run, refusal } = useAttempt();
  const outdated = quote !== '' && !anchor;
  const resolve = (): void => {
    run(() => ask('resolveNote', { id, resolved: !resolved }));
  };
  const remove = (): void => {
    run(() => ask('deleteNote', { id }));
  };
  const edit = (): void => {
    drafts.start({ edits: id, quote, text, place: anchor });
  };
  return (
    <div
      class={resolved ? 'note resolved' : 'note'}
      role="group"
      aria-label={t('Note: {0}', text.slice(0, 80))}
    >
      <div class="row">
        <Icon name={resolved ? 'pass' : 'comment'} />
        <span class="grow note-state">
          {resolved ? t('Resolved') : t('Note')}
          {outdated && <span class="chip warning">{t('Outdated')}</span>}
          {anchor?.reworded && <span class="chip info">{t('Passage reworded')}</span>}
          {outdated && <span class="quiet">{section}</span>}
        </span>
        <Button
          icon={resolved ? 'discard' : 'check'}
          label={resolved ? t('Reopen note') : t('Resolve note')}
          onClick={resolve}
        />
        <Button icon="edit" label={t('Edit note')} onClick={edit} />
        <Button icon="trash" label={t('Delete note')} onClick={remove} />
      </div>
      {quote !== '' && (
        <div class={outdated || anchor?.reworded ? 'note-quote' : 'note-quote short'}>{quote}</div>
      )}
      <div class="note-text">{text}</div>
      <Refusal message={refusal} />
    </div>
  );
}

/** Saves a draft. An edit of a note that is gone by now becomes a new note, so that no text is lost. */
export function saveDraft(
  { edits, quote, text, place }: Draft,
  notes: readonly ShownNote[],
): Promise<Result<undefined>> {
  return edits !== undefined && notes.some(({ id }) => id === edits)
    ? ask('editNote', { id: edits, text })
    : ask('addNote', { quote, line: place?.line, text });
}

interface ComposerProps {
  readonly draft: Draft;
  readonly drafts: Drafts;
  readonly notes: readonly ShownNote[];
}

export function NoteComposer({ draft, drafts, notes }: ComposerProps): VNode {
  const { run, refusal, busy } = useAttempt();
  const close = (): void => {
    drafts.close(draft.key);
  };
  const save = (): void => {
    run(() => saveDraft(draft, notes), close);
  };
  const write = (text: string): void => {
    drafts.update(draft.key, { text });
  };
  return (
    <div class="note composer">
      {draft.quote !== '' && <div class={draft.place ? 'note-quote short' : 'note-quote'}>{draft.quote}</div>}
      <TextArea
        label={t('Your note')}
        hideLabel
        autoFocus={drafts.focused === draft.key}
        placeholder={t('What should change?')}
        value={draft.text}
        onInput={write}
        onSubmit={save}
        onCancel={draft.text === '' ? close : undefined}
      />
      <Refusal message={refusal} />
      <div class="row">
        <Button primary disabled={busy || draft.text.trim() === ''} onClick={save}>
          {t('Save Note')}
        </Button>
        <Button onClick={close}>{t('Cancel')}</Button>
      </div>
    </div>
  );
}
