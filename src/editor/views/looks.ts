import { CADENCE_LOOKS } from '../cadence/rows';
import { ROUTE_LOOKS } from '../route/rows';
import type { KindLook, KindLooks } from './kind-look';

const LOOKS: KindLooks = { ...CADENCE_LOOKS, ...ROUTE_LOOKS };

export function lookOf(kind: string): KindLook {
  return LOOKS[kind] ?? {};
}
