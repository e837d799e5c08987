// The only module that knows the toolkit, whose repository is archived.
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodeDropdown,
  vsCodeOption,
  vsCodeTextArea,
  vsCodeTextField,
} from '@vscode/webview-ui-toolkit';
import { h, type ComponentChildren, type VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';

provideVSCodeDesignSystem().register(
  vsCodeButton(),
  vsCodeCheckbox(),
  vsCodeDropdown(),
  vsCodeOption(),
  vsCodeTextArea(),
  vsCodeTextField(),
);

interface Control extends HTMLElement {
  readonly value: string;
  readonly checked: boolean;
}

function control(
  tag: string,
  props: Readonly<Record<string, unknown>>,
  ...children: ComponentChildren[]
): VNode {
  return h(`vscode-${tag}`, props, ...children);
}

/** A codicon. It is decoration, so the words beside it must say the same. */
export function Icon({ name }: { readonly name: string }): VNode {
  return <span class={`codicon codicon-${name}`} aria-hidden="true" />;
}

interface ButtonProps {
  readonly onClick: () => void;
  readonly primary?: boolean;
  readonly disabled?: boolean;
  readonly icon?: string;
  /** The name of a button that shows only its icon, or a fuller name than its words. */
  readonly label?: string;
  /** For a button that stays down. */
  readonly pressed?: boolean;
  readonly children?: ComponentChildren;
}

export function Button({ onClick, primary, disabled, icon, label, pressed, children }: ButtonProps): VNode {
  const appearance = children === undefined ? 'icon' : primary ? 'primary' : 'secondary';
  const slot = children === undefined ? undefined : 'start';
  return control(
    'button',
    {
      appearance,
      // Preact clears a property with '', which the toolkit takes for true.
      disabled: disabled ?? false,
      class: appearance,
      title: label,
      'aria-label': label,
      'aria-pressed': pressed === undefined ? undefined : String(pressed),
      onClick: () => {
        if (!disabled) onClick();
      },
    },
    icon && <span slot={slot} class={`codicon codicon-${icon}`} aria-hidden="true" />,
    children,
  );
}

interface TextProps {
  readonly label: string;
  /** Leaves the label to screen readers. */
  readonly hideLabel?: boolean;
  readonly value: string;
  readonly onInput: (value: string) => void;
  readonly placeholder?: string;
  readonly autoFocus?: boolean;
  /** Enter in a field, Ctrl+Enter or Cmd+Enter in an area. */
  readonly onSubmit?: () => void;
  readonly onCancel?: () => void;
}

export function TextField(props: TextProps): VNode {
  return control('text-field', useText(props, false), labelOf(props));
}

/** With one row, it grows with its text. */
export function TextArea({ rows = 3, ...props }: TextProps & { readonly rows?: number }): VNode {
  return control(
    'text-area',
    {
      ...useText(props, true),
      rows,
      class: rows === 1 ? 'growing' : undefined,
      resize: rows === 1 ? 'none' : 'vertical',
    },
    labelOf(props),
  );
}

function labelOf({ label, hideLabel }: TextProps): VNode {
  return <span class={hideLabel ? 'unseen' : 'field-label'}>{label}</span>;
}

function useText(props: TextProps, multiline: boolean): Record<string, unknown> {
  const { value, onInput, placeholder = '', autoFocus, onSubmit, onCancel } = props;
  const ref = useRef<Control | null>(null);
  useLayoutEffect(() => {
    if (autoFocus) ref.current?.focus();
  }, [autoFocus]);
  return {
    ref,
    value,
    placeholder,
    onInput: () => {
      onInput(ref.current?.value ?? '');
    },
    onKeyDown: (event: KeyboardEvent) => {
      // These keys belong to an input method while it is composing.
      if (event.isComposing) return;
      const submits = event.key === 'Enter' && (!multiline || event.ctrlKey || event.metaKey);
      const action = submits ? onSubmit : event.key === 'Escape' ? onCancel : undefined;
      if (!action) return;
      event.preventDefault();
      event.stopPropagation();
      action();
    },
  };
}

interface CheckboxProps {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly disabled?: boolean;
  readonly children: ComponentChildren;
}

export function Checkbox({ checked, onChange, disabled = false, children }: CheckboxProps): VNode {
  // The toolkit also reports a change that the page itself made.
  const report = (event: Event): void => {
    if ((event.currentTarget as Control).checked !== checked) onChange(!checked);
  };
  return control('checkbox', { onChange: report, checked, disabled }, children);
}

export interface Option<Value extends string> {
  readonly value: Value;
  readonly label: string;
  readonly detail?: string;
}

interface ChoiceProps<Value extends string> {
  readonly label: string;
  readonly options: readonly Option<Value>[];
  readonly value: Value | undefined;
  readonly onChange: (value: Value) => void;
}

export function Dropdown<Value extends string>({
  label,
  options,
  value,
  onChange,
}: ChoiceProps<Value>): VNode {
  const report = (event: Event): void => {
    const chosen = options.find((option) => option.value === (event.currentTarget as Control).value);
    if (chosen && chosen.value !== value) onChange(chosen.value);
  };
  return control(
    'dropdown',
    { 'aria-label': label, value, onChange: report },
    options.map((option) =>
      control(
        'option',
        { key: option.value, value: option.value, selected: option.value === value },
        option.label,
      ),
    ),
  );
}

/** Native inputs: the toolkit's radio group cannot hold a second line, nor stand with nothing chosen. */
export function RadioGroup<Value extends string>(
  props: ChoiceProps<Value> & { readonly inline?: boolean },
): VNode {
  const { label, options, value, onChange, inline } = props;
  const name = useId();
  return (
    <fieldset class={inline ? 'radios inline' : 'radios'}>
      <legend class="field-label">{label}</legend>
      {options.map((option) => (
        <label key={option.value} class="radio">
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            onChange={() => {
              onChange(option.value);
            }}
          />
          <span>
            {option.label}
            {option.detail && <span class="quiet radio-detail"> {option.detail}</span>}
          </span>
        </label>
      ))}
    </fieldset>
  );
}
