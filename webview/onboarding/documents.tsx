import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { OnboardingState } from '../../src/pages/onboarding';
import {
  confidenceLabel,
  destinationOf,
  DOCUMENT_KINDS,
  kindLabel,
  nameFault,
  withKind,
} from '../../src/workflows/onboarding/placement';
import type { LooseDocument, Placement } from '../../src/workflows/onboarding/placement';
import { Button, Checkbox, Dropdown, Icon, TextField } from '../shared/controls';
import { FileLink } from '../shared/notices';

const TONES = { high: 'pass', medium: 'warning', low: '' };

interface Edit extends Partial<Pick<Placement, 'kind' | 'name'>> {
  readonly ticked?: boolean;
}

/** What the person changed, by path. */
export type Edits = Readonly<Partial<Record<string, Edit>>>;

interface Row {
  readonly document: LooseDocument;
  readonly placement: Placement;
  readonly ticked: boolean;
  readonly fault: string | undefined;
}

export function rowsOf({ loose, suggested, root }: OnboardingState, edits: Edits): Row[] {
  const taken = new Set<string>();
  return loose.map((document) => {
    const { path, date } = document;
    const {
      ticked = suggested.includes(path),
      kind = document.kind,
      name = document.name,
    } = edits[path] ?? {};
    const placement = { path, date, kind, name };
    const destination = destinationOf(root, placement).toLowerCase();
    const clash = taken.has(destination) ? t('Another document goes there too.') : undefined;
    if (ticked) taken.add(destination);
    return { document, placement, ticked, fault: ticked ? (nameFault(placement) ?? clash) : undefined };
  });
}

interface Props {
  readonly root: string;
  readonly rows: readonly Row[];
  readonly edits: Edits;
  readonly onChange: (edits: Edits) => void;
}

export function Documents({ root, rows, edits, onChange }: Props): VNode {
  return (
    <section class="stack tight">
      <h2>{t('Documents to move')}</h2>
      <p class="quiet">
        {t(
          'Ticked documents move with their git history, and links follow them. The others stay where they are.',
        )}
      </p>
      <ul class="plain documents">
        {rows.map((row) => {
          const { path } = row.document;
          const change = (edit: Edit): void => {
            onChange({ ...edits, [path]: { ...edits[path], ...edit } });
          };
          return <DocumentRow key={path} root={root} row={row} onChange={change} />;
        })}
      </ul>
    </section>
  );
}

function DocumentRow({
  root,
  row,
  onChange,
}: {
  root: string;
  row: Row;
  onChange: (edit: Edit) => void;
}): VNode {
  const { document, placement, ticked, fault } = row;
  const { path, title, confidence, reason } = document;
  const [isOpen, setOpen] = useState(fault !== undefined);
  return (
    <li class={ticked ? 'document ticked' : 'document'}>
      <div class="row">
        <div class="grow">
          <Checkbox
            checked={ticked}
            onChange={(checked) => {
              onChange({ ticked: checked });
            }}
          >
            {path}
          </Checkbox>
        </div>
        <div class="row verdict">
          <span class="chip">{kindLabel(placement.kind)}</span>
          <span class={`chip ${TONES[confidence]}`}>{confidenceLabel(confidence)}</span>
          <Button
            icon="edit"
            label={t('Choose another place for {0}', path)}
            pressed={isOpen}
            onClick={() => {
              setOpen(!isOpen);
            }}
          />
        </div>
      </div>
      <div class="details stack tight">
        <p class="with-icon">
          <Icon name="arrow-right" />
          <span class="path">{destinationOf(root, placement)}</span>
        </p>
        {isOpen && (
          <div class="row">
            <Dropdown
              label={t('Kind of {0}', path)}
              value={placement.kind}
              options={DOCUMENT_KINDS.map((kind) => ({ value: kind, label: kindLabel(kind) }))}
              onChange={(kind) => {
                onChange({ kind, name: withKind(placement, kind).name, ticked: true });
              }}
            />
            <div class="grow">
              <TextField
                hideLabel
                label={t('Name of {0}', path)}
                value={placement.name}
                onInput={(name) => {
                  onChange({ name, ticked: true });
                }}
              />
            </div>
          </div>
        )}
        {fault !== undefined && (
          <p class="with-icon" role="alert">
            <Icon name="error" />
            <span>{fault}</span>
          </p>
        )}
        <p class="quiet">
          <FileLink file={path}>{title}</FileLink> · {reason}
        </p>
      </div>
    </li>
  );
}
