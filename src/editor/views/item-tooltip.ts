import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { checksLabel, factsLabel, phaseLabel, progressLabel, stepsLabel } from '../../guidance/labels';
import { valueLabel } from '../../guidance/value-label';
import { escapeMarkdown } from '../../text/markdown/inline';
import type { Item } from '../../workspace/item';

export function itemTooltip(item: Item): vscode.MarkdownString {
  const { next, severity, status } = item;
  const progress = item.parts ? [progressLabel(item)] : [stepsLabel(item), checksLabel(item)];
  const facts = [
    phaseLabel(item.phase),
    severity && valueLabel(severity),
    ...progress,
    status && t('status: {0}', valueLabel(status)),
  ];
  const turn =
    next &&
    (next.actor === 'agent'
      ? t("The agent's turn: {0}", next.reason)
      : next.actor
        ? t('Your turn: {0}', next.reason)
        : next.reason);
  const lines = [
    facts.filter((fact) => fact).join(' · '),
    factsLabel(item),
    turn,
    ...item.problems.slice(0, 3).map(({ message }) => message),
    item.id,
  ];
  const paragraphs = lines.flatMap((line) => (line ? [escapeMarkdown(line)] : []));
  return new vscode.MarkdownString([`**${escapeMarkdown(item.title)}**`, ...paragraphs].join('\n\n'));
}
