import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Result } from '../../src/pages/protocol';
import type { EntryFields } from '../../src/workflows/roadmap/entries';
import { Checkbox, TextArea, TextField } from '../shared/controls';
import { ask } from './ask';
import { Dialog, type FormProps } from './dialog';
import type { ItemForm } from './forms';
import { matches } from './header';

/** More items than this get a filter. */
const MANY = 8;

export function ItemDialog({ form, nodes, setForm, onClose }: FormProps<ItemForm>): VNode {
  const { before, fields } = form;
  const [query, setQuery] = useState('');
  const slug = useRef(fields.slug);
  const setter =
    <Key extends keyof EntryFields>(key: Key) =>
    (value: EntryFields[Key]): void => {
      setForm({ ...form, fields: { ...fields, [key]: value } });
    };
  const others = nodes.filter((node) =>
    node.look === 'missing' || node.slug === before?.slug ? before?.dependsOn.includes(node.slug) : true,
  );

  async function send(): Promise<Result<unknown>> {
    const suggested = fields.slug.trim() === '' ? await ask('suggestSlug', fields.description) : undefined;
    slug.current = suggested?.ok ? suggested.value : fields.slug.trim();
    const after = { ...fields, slug: slug.current, dependsOn: [...fields.dependsOn] };
    if (!before) return ask('add', after);
    const changed = <Key extends keyof EntryFields>(key: Key): EntryFields[Key] | undefined =>
      after[key] === before[key] ? undefined : (after as EntryFields)[key];
    const edit = {
      slug: changed('slug'),
      description: changed('description'),
      minimalLoop: changed('minimalLoop'),
      notes: changed('notes'),
      addDependencies: after.dependsOn.filter((each) => !before.dependsOn.includes(each)),
      removeDependencies: before.dependsOn.filter((each) => !after.dependsOn.includes(each)),
    };
    return ask('edit', { slug: before.slug, edit });
  }

  return (
    <Dialog
      title={before ? t('Edit {0}', before.slug) : t('New item')}
      verb={before ? t('Save') : t('Add')}
      send={send}
      onClose={(sent) => {
        onClose(sent ? slug.current : undefined);
      }}
    >
      {(submit) => (
        <>
          <TextField
            label={t('Description')}
            value={fields.description}
            onInput={setter('description')}
            onSubmit={submit}
          />
          <TextField
            label={t('Slug')}
            placeholder={t('Its feature is named after it, such as export-csv')}
            value={fields.slug}
            onInput={setter('slug')}
            onSubmit={submit}
          />
          {others.length > 0 && (
            <fieldset class="radios">
              <legend class="field-label">{t('Depends on')}</legend>
              {others.length > MANY && (
                <TextField
                  hideLabel
                  label={t('Filter')}
                  placeholder={t('Filter')}
                  value={query}
                  onInput={setQuery}
                />
              )}
              <div class="choices">
                {others
                  .filter((node) => matches(node, query))
                  .map((node) => (
                    <label key={node.slug} class="radio">
                      <input
                        type="checkbox"
                        checked={fields.dependsOn.includes(node.slug)}
                        onChange={({ currentTarget }) => {
                          const rest = fields.dependsOn.filter((each) => each !== node.slug);
                          setter('dependsOn')(currentTarget.checked ? [...rest, node.slug] : rest);
                        }}
                      />
                      <span>
                        {node.slug} <span class="quiet radio-detail">{node.description}</span>
                      </span>
                    </label>
                  ))}
              </div>
            </fieldset>
          )}
          <Checkbox checked={fields.minimalLoop} onChange={setter('minimalLoop')}>
            {t('Minimal loop: the one item that first works end to end')}
          </Checkbox>
          <TextArea
            label={t('Notes')}
            rows={2}
            value={fields.notes}
            onInput={setter('notes')}
            onSubmit={submit}
          />
        </>
      )}
    </Dialog>
  );
}
