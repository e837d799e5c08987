import { t } from '@vscode/l10n';
import * as z from 'zod/mini';
import { Refused } from '../../cli/failures';
import { markAsAgent } from '../../guidance/agent-actions';
import { numberedEntry } from '../../guidance/numbered-entry';
import { described, itemId, optional, position, tool } from '../tool';
import { apply } from './apply';

export const mark = tool({
  name: 'mark',
  description: 'Mark one step (done, pending) or check (passed, failed, pending), once you have verified it.',
  writes: true,
  input: {
    id: itemId,
    list: z.enum(['steps', 'checks']),
    number: described(position, 'As in show'),
    status: z.enum(['done', 'passed', 'failed', 'pending']),
    remark: optional(z.string(), 'Evidence, or why a check failed'),
  },
  run: (session, { id, list, number, status, remark }) => {
    if (list === 'steps' && status === 'failed')
      throw new Refused({ message: t('A step is done or pending. Only a check can fail.') });
    const item = session.item(id);
    const entry = numberedEntry(session.project.snapshot(), item, list, number);
    if ('kind' in entry) throw new Refused(entry);
    // Agents fill optional arguments with empty text, which would remove what the person remarked.
    const said = remark?.trim() === '' ? undefined : remark;
    return apply(session, markAsAgent(item, entry, status === 'done' ? 'passed' : status, said), item);
  },
});
