import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { OnboardingState, Outcome } from '../../src/pages/onboarding';
import { situationLabel } from '../../src/workflows/onboarding/situation';
import { Button, Checkbox, RadioGroup } from '../shared/controls';
import { askCommon } from '../shared/editor';
import { useAttempt, useDraft } from '../shared/hooks';
import { Notice, orToast, Refusal } from '../shared/notices';
import { ask } from './ask';
import { Documents, rowsOf, type Edits } from './documents';
import { Heading } from './heading';

interface Props {
  readonly state: OnboardingState;
  readonly onDone: (outcome: Outcome) => void;
}

export function Choosing({ state, onDone }: Props): VNode {
  const { situation, root, newName, missing, warnings } = state;
  const [edits, setEdits] = useDraft<Edits>('edits', {});
  const [naming, setNaming] = useDraft<'rename' | 'keep'>('naming', state.hasOlderSkills ? 'keep' : 'rename');
  const [supplier, setSupplier] = useDraft<'ours' | 'skills'>('supplier', 'ours');
  const [agentsTemplate, setAgentsTemplate] = useDraft('agentsTemplate', false);
  const { busy, refusal, run } = useAttempt();

  const rows = rowsOf(state, edits);
  const moves = rows.filter(({ ticked }) => ticked).map(({ placement }) => placement);
  const rename = situation === 'older' && naming === 'rename';
  const delegate = state.canDelegate && supplier === 'skills';
  const parts = missing
    .map((path) => path.slice(root.length + 1))
    .filter((part) => !(delegate && part.startsWith('reference/')));
  const faulty = rows.find(({ fault }) => fault !== undefined);
  const apply = (): void => {
    run(() => ask('apply', { moves, rename, delegate, agentsTemplate }), onDone);
  };

  return (
    <>
      <main class="page stack">
        <Heading project={state.project} title={situationLabel(situation)} reason={state.reason} />
        {situation === 'older' && (
          <div class="card">
            <RadioGroup
              label={t("The root's name")}
              value={naming}
              onChange={setNaming}
              options={[
                {
                  value: 'rename',
                  label: t('Rename it to {0}/', newName),
                  detail: t('Paths in the documents are updated. Approvals and git history stay.'),
                },
                {
                  value: 'keep',
                  label: t('Keep {0}/', root),
                  detail: t('Stablehand works with it as before.'),
                },
              ]}
            />
          </div>
        )}
        {(situation === 'older' ? warnings.ifRenamed : warnings.ifKept).map((warning) => (
          <Notice key={warning} level="warning">
            {warning}
          </Notice>
        ))}
        {rows.length > 0 && <Documents root={root} rows={rows} edits={edits} onChange={setEdits} />}
        {parts.length > 0 && (
          <section class="stack tight">
            <h2>{t('To be created in {0}/', rename ? newName : root)}</h2>
            <ul class="plain row">
              {parts.map((part) => (
                <li key={part} class="chip path">
                  {part}
                </li>
              ))}
            </ul>
          </section>
        )}
        {state.canDelegate && (
          <RadioGroup
            label={t("CodeStable's own skills are installed. Who supplies the reference pages?")}
            value={supplier}
            onChange={setSupplier}
            options={[
              { value: 'ours', label: 'Stablehand', detail: t('Three short pages. No Python is needed.') },
              {
                value: 'skills',
                label: t('The cs-onboard skill'),
                detail: t('Its own reference/ and tools/. You get a prompt for your agent.'),
              },
            ]}
          />
        )}
        {state.lacksAgentsFile && (
          <section class="stack tight">
            <h2>AGENTS.md</h2>
            <p class="quiet">
              {t(
                'There is no AGENTS.md, where agents read the rules of a project. Only you can say what they are.',
              )}
            </p>
            <Checkbox checked={agentsTemplate} onChange={setAgentsTemplate}>
              {t('Create a blank template')}
            </Checkbox>
          </section>
        )}
      </main>
      <footer class="action-bar">
        <Refusal message={refusal} />
        <Button primary disabled={faulty !== undefined} onClick={apply}>
          {rename ? t('Rename and Set Up') : moves.length > 0 ? t('Move and Set Up') : t('Set Up')}
        </Button>
        <Button
          onClick={() => {
            orToast(askCommon('close', undefined));
          }}
        >
          {t('Cancel')}
        </Button>
        <p class="quiet" role="status">
          {busy
            ? t('Setting up…')
            : faulty
              ? t('Correct the name of {0}.', faulty.document.path)
              : rows.length > 0 && t('{0} of {1} ticked', moves.length, rows.length)}
        </p>
      </footer>
    </>
  );
}
