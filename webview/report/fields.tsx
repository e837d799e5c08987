import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { frequencyChoices } from '../../src/workflows/issue/form/frequency';
import { partLabel, type ReportPart } from '../../src/workflows/issue/form/parts';
import { severityChoices } from '../../src/workflows/issue/severity';
import type { Form } from '../issue-form/use-form';
import { RadioGroup, TextArea, TextField, type Option } from '../shared/controls';
import { Hints } from './hints';

interface FieldProps {
  readonly form: Form<ReportPart>;
  readonly part: ReportPart;
  readonly autoFocus?: boolean;
  readonly onSubmit?: () => void;
}

const ROWS: Partial<Record<ReportPart, number>> = { symptom: 5, steps: 7, environment: 5 };
const MAX_ROWS = 18;

export function choicesFor(part: ReportPart): Option<string>[] | undefined {
  return part === 'severity' ? severityChoices() : part === 'frequency' ? frequencyChoices() : undefined;
}

function placeholderFor(part: ReportPart): string | undefined {
  const placeholders: Partial<Record<ReportPart, string>> = {
    title: t('One line, such as "The export is empty after a search"'),
    symptom: t('The message, the wrong value, or what is missing'),
    steps: '1. \n2. \n3. ',
    reason: t('Who is affected, and is there a way around it?'),
    notes: t('Guesses at the cause, logs, links'),
  };
  return placeholders[part];
}

export function Field({ form, part, autoFocus, onSubmit }: FieldProps): VNode {
  const [label, value, onInput] = [partLabel(part), form.value(part), form.setter(part)];
  const choices = choicesFor(part);
  if (choices) {
    // A report may put it in words of its own.
    const own = [...new Set([form.saved[part] ?? '', value])]
      .filter((words) => words !== '' && !choices.some((choice) => choice.value === words))
      .map((words) => ({ value: words, label: words, detail: t('as written') }));
    const inline = part === 'frequency' && own.length === 0;
    return (
      <RadioGroup
        label={label}
        options={[...own, ...choices]}
        value={value}
        onChange={onInput}
        inline={inline}
      />
    );
  }
  const props = { label, value, onInput, autoFocus, onSubmit, placeholder: placeholderFor(part) };
  const rows = Math.min(MAX_ROWS, Math.max(ROWS[part] ?? 3, value.split('\n').length + 1));
  return (
    <div class="stack tight">
      {part === 'title' ? <TextField {...props} /> : <TextArea {...props} rows={rows} />}
      <Hints form={form} part={part} />
    </div>
  );
}
