import type { OnboardingContract } from '../../src/pages/onboarding';
import { asker } from '../shared/editor';

export const ask = asker<OnboardingContract>();
