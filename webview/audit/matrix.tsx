import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { ShownFinding } from '../../src/pages/audit';
import { FINDING_SEVERITIES, natureLabel, NATURES } from '../../src/workflows/audit/terms';
import { Icon } from '../shared/controls';
import { inCell, isOpen, naturesOf, severityOf, toneOf, UNSTATED, type Cell } from './filter';

interface MatrixProps {
  readonly findings: readonly ShownFinding[];
  readonly chosen: Cell;
  readonly onChoose: (cell: Cell) => void;
}

export function cellName({ nature, severity }: Cell): string {
  const parts = [nature, severity].flatMap((word) => (word === undefined ? [] : [wordFor(word)]));
  return parts.length > 0 ? parts.join(' · ') : t('All');
}

function wordFor(word: string): string {
  return word === UNSTATED ? t('Not stated') : natureLabel(word);
}

export function Matrix(props: MatrixProps): VNode {
  const { findings } = props;
  const natures = [...new Set([...NATURES, ...findings.flatMap(naturesOf)]), undefined];
  const severities = [...new Set([...FINDING_SEVERITIES, ...findings.map(severityOf)]), undefined];
  return (
    <div class="matrix">
      <table>
        <caption class="unseen">{t('Findings by nature and severity')}</caption>
        <thead>
          <tr>
            <th scope="col">{t('Nature')}</th>
            {severities.map((severity) => (
              <th key={severity ?? ''} scope="col">
                {cellName({ severity })}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {natures.map((nature) => (
            <tr key={nature ?? ''}>
              <th scope="row">{cellName({ nature })}</th>
              {severities.map((severity) => (
                <td key={severity ?? ''}>
                  <Count {...props} cell={{ nature, severity }} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Count({ findings, chosen, onChoose, cell }: MatrixProps & { readonly cell: Cell }): VNode {
  const counted = inCell(findings, cell);
  if (counted.length === 0) return <span class="quiet">–</span>;
  const open = counted.filter(isOpen).length;
  const isChosen = chosen.nature === cell.nature && chosen.severity === cell.severity;
  const isSum = cell.nature === undefined || cell.severity === undefined;
  const label = t('{0}: {1} of {2} open', cellName(cell), open, counted.length);
  return (
    <button
      type="button"
      class={`count ${open === 0 || isSum ? '' : toneOf(cell.severity)}`}
      title={label}
      aria-pressed={isChosen}
      onClick={() => {
        onChoose(isChosen ? {} : cell);
      }}
    >
      <span class="unseen">{label}</span>
      {open === 0 ? <Icon name="pass" /> : <b aria-hidden="true">{open}</b>}
      {open < counted.length && (
        <span class="quiet" aria-hidden="true">
          {open === 0 ? counted.length : `/ ${counted.length}`}
        </span>
      )}
    </button>
  );
}
