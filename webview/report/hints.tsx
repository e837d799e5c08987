import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { ReportPart } from '../../src/workflows/issue/form/parts';
import { hintsOn, moveToNotes, type Hint } from '../../src/workflows/issue/hints/wording';
import type { Form } from '../issue-form/use-form';
import { Button } from '../shared/controls';
import { useDraft } from '../shared/hooks';
import { Notice, orToast } from '../shared/notices';
import { ask } from './editor';

function messageOf({ kind, words, passage }: Hint): string {
  return {
    vague: t('"{0}" says little. What exactly is, or should be, on the screen or in the log?', words),
    unmeasured: t('"{0}": can you say how long, how often, or when?', words),
    cause: t('"{0}" sounds like a guess at the cause. Under Notes it will not steer the analysis.', passage),
    wish: t('"{0}" sounds like a wish for something new, rather than a fault.', words),
  }[kind];
}

export function Hints({ form, part }: { readonly form: Form<ReportPart>; readonly part: ReportPart }): VNode {
  const [dismissed, setDismissed] = useDraft<readonly string[]>(`dismissed-${part}`, []);
  const text = form.value(part);
  const actionsFor = (hint: Hint): VNode => (
    <>
      {hint.kind === 'cause' && part !== 'title' && (
        <Button
          onClick={() => {
            form.change(moveToNotes({ [part]: text, notes: form.value('notes') }, hint));
          }}
        >
          {t('Move to Notes')}
        </Button>
      )}
      {hint.kind === 'wish' && (
        <Button
          onClick={() => {
            orToast(ask('newFeature', undefined));
          }}
        >
          {t('New Feature')}
        </Button>
      )}
      <Button
        icon="close"
        label={t('Dismiss')}
        onClick={() => {
          setDismissed([...dismissed, hint.words]);
        }}
      />
    </>
  );
  // A title is short by nature, and the symptom below it may say the rest.
  const isExplained = ({ kind }: Hint): boolean =>
    part === 'title' && kind === 'vague' && form.value('symptom') !== '';
  return (
    <>
      {hintsOn(part, text)
        .filter((hint) => !dismissed.includes(hint.words) && !isExplained(hint))
        .map((hint) => (
          <Notice key={hint.kind} level="info" actions={actionsFor(hint)}>
            {messageOf(hint)}
          </Notice>
        ))}
    </>
  );
}
