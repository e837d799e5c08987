import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { ReportPart } from '../../src/workflows/issue/form/parts';
import { Icon } from '../shared/controls';
import { questions, unanswered } from './questions';

interface StepperProps {
  readonly step: number;
  readonly value: (part: ReportPart) => string;
  readonly onGo: (step: number) => void;
}

export function Stepper({ step, value, onGo }: StepperProps): VNode {
  const stops = [
    ...questions().map((question) => ({
      name: question.name,
      done: unanswered(question, value).length === 0,
    })),
    { name: t('Overview'), done: false },
  ];
  return (
    <nav aria-label={t('Questions')}>
      <ol class="stepper plain">
        {stops.map(({ name, done }, index) => (
          <li key={name}>
            <button
              type="button"
              title={name}
              aria-label={done ? t('{0}, answered', name) : name}
              aria-current={index === step ? 'step' : undefined}
              onClick={() => {
                onGo(index);
              }}
            >
              <span class={done ? 'stop pass' : 'stop'}>
                {done && <Icon name="check" />}
                {index === stops.length - 1 && <Icon name="list-flat" />}
              </span>
              <span class="stop-name">{name}</span>
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}
