import { inList } from '../../src/text/phrases';
import { mount } from '../shared/mount';
import './capture.css';
import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { CaptureState } from '../../src/pages/capture';
import { noteTypeChoice } from '../../src/workflows/knowledge/outlines';
import { NOTE_TYPES } from '../../src/workflows/knowledge/types';
import { Frame } from '../issue-form/frame';
import { Button, Checkbox, RadioGroup, TextField } from '../shared/controls';
import { useAttempt } from '../shared/hooks';
import { Markdown } from '../shared/markdown/markdown';
import { Notice } from '../shared/notices';
import { Filing, Sections } from './fields';
import { SimilarNotes } from './similar';
import { ask, useNote } from './use-note';

function CapturePage({ state }: { readonly state: CaptureState }): VNode {
  const { root, source, snippet } = state;
  const draft = useNote(state);
  const { input, way, leftBehind, change } = draft;
  const { busy, refusal, run } = useAttempt();
  const isUpdate = way?.way === 'update';
  const save = (): void => {
    run(() => ask('save', input));
  };
  const actions = (
    <Button primary disabled={busy} onClick={save}>
      {!way ? t('Save Note') : isUpdate ? t('Update Note') : t('Save and Supersede')}
    </Button>
  );

  return (
    <Frame
      eyebrow={source === undefined ? t('New note in {0}', root) : t('From {0}', source)}
      title={t('Capture what you learned')}
      refusal={refusal}
      actions={actions}
    >
      {!isUpdate && (
        <TextField
          label={t('Title')}
          placeholder={t('One line that a colleague would search for')}
          autoFocus
          value={input.title}
          onInput={(title) => {
            change({ title });
          }}
        />
      )}
      <SimilarNotes draft={draft} />
      {!(isUpdate && way.note.type) && (
        <RadioGroup
          label={t('What is it?')}
          options={NOTE_TYPES.map((value) => ({ value, ...noteTypeChoice(value) }))}
          value={input.type}
          onChange={(type) => {
            change({ type });
          }}
        />
      )}
      {leftBehind.length > 0 && (
        <Notice level="warning">
          {t(
            'What you typed under {0} is not part of this note. Choose that type to see it again.',
            inList(leftBehind.map((type) => noteTypeChoice(type).label)),
          )}
        </Notice>
      )}
      {snippet && (
        <div class="stack tight snippet">
          <Checkbox
            checked={input.withCode}
            onChange={(checked) => {
              change({ withoutCode: !checked });
            }}
          >
            {t('Include the selected code')}
          </Checkbox>
          {input.withCode && (
            <Markdown excerpt={{ file: `${root}/note.md`, line: 1, text: snippet.markdown }} />
          )}
        </div>
      )}
      <Sections draft={draft} onSubmit={save} />
      {!isUpdate && <Filing draft={draft} onSubmit={save} />}
    </Frame>
  );
}

mount(CapturePage);
