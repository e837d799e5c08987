import { Refused } from '../../cli/failures';
import type { Session } from '../../cli/session';
import { withoutGate } from '../../guidance/agent-actions';
import { itemJson, planJson, type Json } from '../../guidance/json';
import { isRefusal, readItem, type ItemRef } from '../../workflows';
import type { Action } from '../../workspace/plan';

/** The only way that a tool writes. With `ref`, the answer says where that item stands afterwards. */
export async function apply({ project }: Session, action: Action, ref?: ItemRef): Promise<Json> {
  const plan = await project.perform(withoutGate(action));
  if (plan.kind === 'refusal') throw new Refused(plan);
  const item = ref && readItem(project.snapshot(), ref);
  return { ...planJson(plan), item: item && !isRefusal(item) ? itemJson(item) : undefined };
}
