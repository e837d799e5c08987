import './onboarding.css';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { OnboardingState, Outcome } from '../../src/pages/onboarding';
import { useDraft } from '../shared/hooks';
import { mount } from '../shared/mount';
import { orToast } from '../shared/notices';
import { ask } from './ask';
import { Choosing } from './choosing';
import { ReportView } from './report';

interface Shown {
  readonly visit: string;
  /** Null after Undo. */
  readonly outcome: Outcome | null;
}

function OnboardingPage({ state }: { readonly state: OnboardingState }): VNode {
  const [shown, setShown] = useDraft<Shown | undefined>('shown', undefined);
  useEffect(() => {
    addEventListener('focus', () => {
      orToast(ask('refresh', undefined));
    });
  }, []);

  const outcome = shown?.visit === state.visit ? shown.outcome : state.outcome;
  const show = (next: Outcome | null): void => {
    setShown({ visit: state.visit, outcome: next });
  };
  return outcome ? (
    <ReportView
      state={state}
      outcome={outcome}
      onUndone={() => {
        show(null);
      }}
    />
  ) : (
    <Choosing state={state} onDone={show} />
  );
}

mount(OnboardingPage);
