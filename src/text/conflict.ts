import { t } from '@vscode/l10n';
import type { Fault } from './fault';
import { markedLines } from './markdown/fences';

export const CONFLICT_OPENING = '<<<<<<<';

/** The first merge conflict. One inside a code fence is an example, and cannot touch a status. */
export function findConflict(text: string): Fault | undefined {
  let opening: number | undefined;
  for (const line of markedLines(text)) {
    if (!line.fenced && /^<{7}(?: |$)/.test(line.text)) opening ??= line.start;
    else if (opening !== undefined && /^(?:={7}$|>{7}(?: |$))/.test(line.text)) {
      const message = t('This file has merge conflict markers. Resolve the conflict.');
      return { rule: 'conflict-markers', offset: opening, message };
    }
  }
  return undefined;
}
