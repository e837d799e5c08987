import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { valueLabel } from '../../src/guidance/value-label';
import type { ChecklistDraft } from '../../src/workflows/feature/checklist-draft';
import { Button, Dropdown, TextArea } from '../shared/controls';
import { Notice, orToast } from '../shared/notices';
import { ask } from './ask';

interface EditorProps {
  readonly draft: ChecklistDraft;
  readonly sources: readonly string[];
  readonly onChange: (draft: ChecklistDraft) => void;
}

export function ChecklistEditor({ draft, sources, onChange }: EditorProps): VNode {
  const { steps, checks } = draft;
  const setSteps = (changed: ChecklistDraft['steps']): void => {
    onChange({ steps: changed, checks });
  };
  const setChecks = (changed: ChecklistDraft['checks']): void => {
    onChange({ steps, checks: changed });
  };
  const options = sources.map((value) => ({ value, label: valueLabel(value) }));
  const askAgent = (
    <Button
      icon="send"
      onClick={() => {
        orToast(ask('askForSteps', undefined));
      }}
    >
      {t('Ask the Agent')}
    </Button>
  );
  return (
    <>
      <section class="stack tight">
        <h3>
          {t('Steps')} <span class="quiet">{steps.length}</span>
        </h3>
        {steps.length === 0 && (
          <Notice level="warning" actions={askAgent}>
            {t('No steps were found in the design. Add them here, or have the agent add them to the design.')}
          </Notice>
        )}
        {steps.map((step, index) => (
          <div key={index} class="entry">
            <span class="quiet entry-number">{index + 1}</span>
            <div class="entry-fields">
              <TextArea
                rows={1}
                label={t('Step {0}', index + 1)}
                hideLabel
                value={step.action}
                onInput={(action) => {
                  setSteps(steps.with(index, { ...step, action }));
                }}
              />
              <div class="with-icon">
                <span class="quiet entry-label" aria-hidden="true">
                  {t('Exit signal')}
                </span>
                <TextArea
                  rows={1}
                  label={t('Exit signal of step {0}', index + 1)}
                  hideLabel
                  value={step.exitSignal}
                  onInput={(exitSignal) => {
                    setSteps(steps.with(index, { ...step, exitSignal }));
                  }}
                />
              </div>
            </div>
            <Button
              icon="arrow-up"
              label={t('Move step {0} up', index + 1)}
              disabled={index === 0}
              onClick={() => {
                setSteps(steps.toSpliced(index, 1).toSpliced(index - 1, 0, step));
              }}
            />
            <Button
              icon="trash"
              label={t('Remove step {0}', index + 1)}
              onClick={() => {
                setSteps(steps.toSpliced(index, 1));
              }}
            />
          </div>
        ))}
        <div>
          <Button
            icon="add"
            onClick={() => {
              setSteps([...steps, { action: '', exitSignal: '' }]);
            }}
          >
            {t('Add Step')}
          </Button>
        </div>
      </section>
      <section class="stack tight">
        <h3>
          {t('Checks')} <span class="quiet">{checks.length}</span>
        </h3>
        {checks.map((check, index) => (
          <div key={index} class="entry">
            <span class="quiet entry-number">{index + 1}</span>
            <div class="entry-fields check">
              <TextArea
                rows={1}
                label={t('Check {0}', index + 1)}
                hideLabel
                value={check.item}
                onInput={(item) => {
                  setChecks(checks.with(index, { ...check, item }));
                }}
              />
              <Dropdown
                label={t('Source of check {0}', index + 1)}
                options={options}
                value={check.source}
                onChange={(source) => {
                  setChecks(checks.with(index, { ...check, source }));
                }}
              />
            </div>
            <Button
              icon="trash"
              label={t('Remove check {0}', index + 1)}
              onClick={() => {
                setChecks(checks.toSpliced(index, 1));
              }}
            />
          </div>
        ))}
        <div>
          <Button
            icon="add"
            onClick={() => {
              setChecks([...checks, { item: '', source: sources.at(-1) ?? '' }]);
            }}
          >
            {t('Add Check')}
          </Button>
        </div>
      </section>
    </>
  );
}
