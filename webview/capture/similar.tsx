import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { ShownNote } from '../../src/pages/capture';
import { noteTypeChoice } from '../../src/workflows/knowledge/outlines';
import { Button } from '../shared/controls';
import { FileLink } from '../shared/notices';
import type { NoteDraft } from './use-note';

/** Each can be added to or superseded; with neither button down, the note is a new one. */
export function SimilarNotes({
  draft: { candidates, way, change },
}: {
  readonly draft: NoteDraft;
}): VNode | null {
  if (candidates.length === 0) return null;
  const choice = (note: ShownNote, wanted: 'update' | 'supersede', words: string): VNode => {
    const pressed = way?.way === wanted && way.note.path === note.path;
    const toggle = (): void => {
      change({ way: pressed ? null : { way: wanted, note } });
    };
    return (
      <Button
        pressed={pressed}
        icon={pressed ? 'check' : undefined}
        label={`${words}: ${note.title}`}
        onClick={toggle}
      >
        {words}
      </Button>
    );
  };
  const asNew = (): void => {
    change({ way: null });
  };
  const outcome = !way
    ? t('Yours will be a new note beside these.')
    : way.way === 'update'
      ? t('What you write below is added to "{0}".', way.note.title)
      : t('Yours takes the place of "{0}", which is kept and marked.', way.note.title);
  return (
    <section class="similar stack tight" aria-labelledby="similar-title">
      <h2 id="similar-title">{t('Similar notes')}</h2>
      <ul class="plain stack tight">
        {candidates.map((note) => (
          <li key={note.path} class="row">
            <span class="note-name">
              <FileLink file={note.path}>{note.title}</FileLink>{' '}
              <span class="help">
                {[note.type && noteTypeChoice(note.type).label, note.date].filter(Boolean).join(' · ')}
              </span>
            </span>
            {choice(note, 'update', t('Update'))}
            {choice(note, 'supersede', t('Supersede'))}
          </li>
        ))}
      </ul>
      <div class="row">
        <p class="help note-name" role="status">
          {outcome}
        </p>
        <Button pressed={!way} icon={way ? undefined : 'check'} onClick={asNew}>
          {t('Add as New')}
        </Button>
      </div>
    </section>
  );
}
