import type { VNode } from 'preact';
import type { FixState } from '../../src/pages/fix';
import { mount } from '../shared/mount';
import { SmallFix } from './small-fix';
import { Verify } from './verify';

function FixPage({ state }: { readonly state: FixState }): VNode {
  return state.mode === 'small' ? <SmallFix state={state} /> : <Verify state={state} />;
}

mount(FixPage);
