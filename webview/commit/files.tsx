import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ChangedFile } from '../../src/workspace/git';
import { Button, Checkbox } from '../shared/controls';
import { askCommon } from '../shared/editor';
import { orToast } from '../shared/notices';

/** A folder that git was not told to ignore may hold thousands. */
const FILES_AT_ONCE = 100;

/** By path, only where the person chose. */
export type Ticks = Readonly<Partial<Record<string, boolean>>>;

export interface Group {
  readonly title: string;
  readonly files: readonly ChangedFile[];
  /** Until the person says otherwise. */
  readonly ticked: boolean;
}

export function isTicked({ path }: ChangedFile, group: Group, ticks: Ticks): boolean {
  return Object.hasOwn(ticks, path) ? ticks[path] === true : group.ticked;
}

interface FileGroupProps {
  readonly group: Group;
  readonly ticks: Ticks;
  readonly onChange: (ticks: Ticks) => void;
}

export function FileGroup({ group, ticks, onChange }: FileGroupProps): VNode {
  const { title, files } = group;
  const [limit, setLimit] = useState(FILES_AT_ONCE);
  const count = files.filter((file) => isTicked(file, group, ticks)).length;
  const all = count === files.length;
  const tick = (chosen: readonly ChangedFile[], ticked: boolean): void => {
    onChange({ ...ticks, ...Object.fromEntries(chosen.map(({ path }) => [path, ticked])) });
  };
  return (
    <section class="stack tight" aria-label={title}>
      <div class="row">
        <h2>{title}</h2>
        <span class="chip">
          {count}/{files.length}
        </span>
        <span class="grow" />
        <button
          type="button"
          class="link"
          onClick={() => {
            tick(files, !all);
          }}
        >
          {all ? t('Untick all') : t('Tick all')}
        </button>
      </div>
      <ul class="plain files">
        {files.slice(0, limit).map((file) => (
          <FileRow
            key={file.path}
            file={file}
            ticked={isTicked(file, group, ticks)}
            onChange={(ticked) => {
              tick([file], ticked);
            }}
          />
        ))}
      </ul>
      {files.length > limit && (
        <button
          type="button"
          class="link"
          onClick={() => {
            setLimit(limit + FILES_AT_ONCE);
          }}
        >
          {t('Show more ({0} left)', files.length - limit)}
        </button>
      )}
    </section>
  );
}

interface FileRowProps {
  readonly file: ChangedFile;
  readonly ticked: boolean;
  readonly onChange: (ticked: boolean) => void;
}

function FileRow({ file: { path, change, staged }, ticked, onChange }: FileRowProps): VNode {
  const slash = path.lastIndexOf('/');
  return (
    <li>
      <Checkbox checked={ticked} onChange={onChange}>
        {path.slice(slash + 1)} <span class="quiet folder">{path.slice(0, Math.max(0, slash))}</span>
      </Checkbox>
      {staged && <span class="chip">{t('staged')}</span>}
      <span class={`chip ${{ new: 'pass', modified: 'info', deleted: 'error' }[change]}`}>
        {{ new: t('new'), modified: t('modified'), deleted: t('deleted') }[change]}
      </span>
      <Button
        icon="go-to-file"
        label={t('Open {0}', path)}
        disabled={change === 'deleted'}
        onClick={() => {
          orToast(askCommon('open', { file: path, line: 1 }));
        }}
      />
    </li>
  );
}
