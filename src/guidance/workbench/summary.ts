// The workbench as lines, which the view and the command line both show.
import { t } from '@vscode/l10n';
import { verdictText } from '../../workflows/codesop/gate';
import type { Prd, Statement } from '../../workflows/codesop/prd';
import { pluginOf } from '../../workflows/codesop/skills';
import { topOf } from '../../workspace/problem';
import { gitLines } from './summary-git';
import type { Line } from './summary-line';
import type { Workbench } from './workbench';

export function summaryOf(bench: Workbench): Line[] {
  const { prd } = bench;
  const product = [prd?.product?.text, prd?.version?.text, prd?.updated?.text].filter((part) => part);
  return [
    { key: 'git', label: t('Git'), lines: gitLines(bench.git) },
    ...(prd ? [{ key: 'prd', label: prd.file, detail: product.join(' · '), lines: prdLines(prd) }] : []),
    { key: 'documents', label: t('Documents'), lines: [...documentLines(bench), ...coverageLines(bench)] },
  ];
}

function prdLines(prd: Prd): Line[] {
  const said = (key: string, label: string, statements: readonly (Statement | undefined)[]): Line[] =>
    statements
      .filter((statement) => statement !== undefined)
      .map(({ text, at }) => ({ key, label, detail: text, at, needsAttention: /blocked|problem/.test(key) }));
  const lines = [
    ...said('problem', t('Problem'), [prd.problem]),
    ...said('stage', t('Stage'), [prd.stage]),
    ...said('goal', t('Goal'), [prd.goal]),
    ...said('progress', t('In progress'), prd.inProgress),
    ...said('progress', t('On this branch'), [prd.branchProgress]),
    ...said('blocked', t('Blocked'), prd.blockers),
    ...said('next', t('Next step'), [prd.next]),
  ];
  if (lines.length > 0) return lines;
  return [{ key: 'note', label: t('It names no stage, goal or next step'), at: topOf(prd.file) }];
}

function documentLines({ missing, drift, gate, usesCodesop }: Workbench): Line[] {
  // Elsewhere these are facts, and nothing to put right.
  const needsAttention = usesCodesop;
  const presence: Line =
    missing.length > 0
      ? {
          key: 'missing',
          label: t('Missing'),
          detail: missing.join(', '),
          needsAttention,
          offer: 'createDocuments',
        }
      : { key: 'fine', label: t('Present'), detail: 'AGENTS.md, PRD.md, README.md' };
  const drifting: Line =
    drift === true
      ? {
          key: 'drift',
          label: t('Drift'),
          detail: t('files have changed, and no document has'),
          needsAttention,
          offer: 'documentsGate',
        }
      : {
          key: drift ? 'note' : 'fine',
          label: t('Drift'),
          detail: drift ? t('unknown without git') : t('none'),
        };
  if (!gate) return [presence, drifting];
  const at = topOf(gate.file);
  const lines = gate.verdicts.map((verdict) => ({
    key: verdict.updated ? 'fine' : 'note',
    label: verdict.document,
    detail: verdictText(verdict),
    at,
  }));
  return [presence, drifting, { key: 'gate', label: t('Last gate'), detail: gate.file, at, lines }];
}

function coverageLines({ coverage, usesCodesop }: Workbench): Line[] {
  if (!coverage) return [];
  const { installed, missing, table } = coverage;
  // One plugin brings many skills, and it is the plugin that one installs.
  const toInstall = usesCodesop ? [...new Set(missing.map(pluginOf))] : [];
  return [
    {
      key: 'skills',
      label: t('Skills'),
      detail: t(
        '{0} of {1} in {2} are installed',
        installed.length,
        installed.length + missing.length,
        table,
      ),
      needsAttention: toInstall.length > 0,
      lines: toInstall.map((name) => ({ key: 'note', label: name, detail: t('not installed') })),
    },
  ];
}
