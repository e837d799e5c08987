import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { GitChanges } from '../../src/pages/fix';
import { unnamedFiles, withFiles } from '../../src/workflows/issue/form/changed-files';
import { partLabel, type FixPart } from '../../src/workflows/issue/form/parts';
import type { Form } from '../issue-form/use-form';
import { Button, TextArea } from '../shared/controls';
import { Markdown } from '../shared/markdown/markdown';

const MAX_ROWS = 16;
const MAX_OFFERED_FILES = 50;

interface PartProps {
  readonly form: Form<FixPart>;
  readonly part: FixPart;
  readonly git: GitChanges;
  /** The note, where there is one. */
  readonly file?: string;
  readonly autoFocus?: boolean;
}

function placeholderFor(part: FixPart): string {
  return {
    problem: t('What was seen, if the title does not say it all'),
    cause: t('Why it happened, with file:line'),
    fix: t('What was changed'),
    plan: t('Which plan was followed, and where the fix differs from it'),
    files: t('One line for each'),
    verification: t('What you ran or tried, and what it showed'),
    leftOpen: t('Anything noticed and left alone'),
  }[part];
}

/** What the note already says is shown for reading, until the person asks to edit it. */
export function NotePart({ form, part, git, file, autoFocus }: PartProps): VNode {
  const [opened, setOpened] = useState(false);
  const [label, text] = [partLabel(part), form.value(part)];
  const reading = file !== undefined && Boolean(form.saved[part]) && !opened && !form.edits[part];
  return (
    <section class={reading ? 'answer stack tight' : 'stack tight'}>
      {reading ? (
        <>
          <div class="row">
            <h3 class="grow">{label}</h3>
            <Button
              icon="edit"
              label={t('Edit {0}', label)}
              onClick={() => {
                setOpened(true);
              }}
            />
          </div>
          <Markdown excerpt={{ file, line: 1, text }} />
        </>
      ) : (
        <TextArea
          label={label}
          value={text}
          onInput={form.setter(part)}
          placeholder={placeholderFor(part)}
          rows={Math.min(MAX_ROWS, text.split('\n').length + (opened ? 3 : 1))}
          autoFocus={opened || autoFocus}
        />
      )}
      {part === 'files' && <MoreFiles list={text} git={git} onChange={form.setter(part)} />}
    </section>
  );
}

interface MoreFilesProps {
  readonly list: string;
  readonly git: GitChanges;
  readonly onChange: (list: string) => void;
}

function MoreFiles({ list, git, onChange }: MoreFilesProps): VNode | null {
  const unnamed = unnamedFiles(list, git.files);
  if (unnamed.length === 0) {
    const empty = list.trim() === '' ? (git.unavailable ?? t('Git shows no changed files.')) : undefined;
    return empty === undefined ? null : <p class="help">{empty}</p>;
  }
  const adding = (paths: readonly string[]) => (): void => {
    onChange(withFiles(list, paths));
  };
  return (
    <div>
      <p class="help">
        {t('Changed in git, but not listed:')}{' '}
        {unnamed.length > 1 && (
          <button type="button" class="link" onClick={adding(unnamed)}>
            {t('Add all {0}', unnamed.length)}
          </button>
        )}
      </p>
      <ul class="plain">
        {unnamed.slice(0, MAX_OFFERED_FILES).map((path) => (
          <li key={path} class="row">
            <Button icon="add" label={t('Add {0}', path)} onClick={adding([path])} />
            <span class="grow help">{path}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
