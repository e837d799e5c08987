import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { ShownChecklist } from '../../src/pages/review';
import type { Difference } from '../../src/workflows/feature/checklist-draft';
import { FileLink, Notice } from '../shared/notices';

export function ChecklistDifferences({
  file,
  steps,
  checks,
}: Extract<ShownChecklist, { kind: 'existing' }>): VNode {
  const same = steps.length + checks.length === 0;
  return (
    <>
      <Notice level={same ? 'pass' : 'info'}>
        {same
          ? t('The checklist matches the design, and keeps its progress.')
          : t('The checklist stays as it is, with its progress. It differs from the design as follows.')}{' '}
        <FileLink file={file} />
      </Notice>
      <Table title={t('Steps that differ')} rows={steps} open />
      <Table title={t('Checks that differ')} rows={checks} open={checks.length < 8} />
    </>
  );
}

function Table({
  title,
  rows,
  open,
}: {
  title: string;
  rows: readonly Difference[];
  open: boolean;
}): VNode | null {
  if (rows.length === 0) return null;
  const cell = (text: string | undefined): VNode => (
    <td>{text ?? <span class="chip warning">{t('missing')}</span>}</td>
  );
  return (
    <details open={open}>
      <summary>
        <strong>{title}</strong> <span class="quiet">{rows.length}</span>
      </summary>
      <table class="differences">
        <thead>
          <tr>
            <th>{t('In the design')}</th>
            <th>{t('In the checklist')}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ inDesign, inChecklist }, index) => (
            <tr key={index}>
              {cell(inDesign)}
              {cell(inChecklist)}
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}
