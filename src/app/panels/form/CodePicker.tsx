import { ChevronDown } from 'lucide-react';
import { useRef, type ComponentProps, type ReactNode } from 'react';
import type { Code } from '../../../ead/codes.ts';
import { codeChoices, codeLabel } from '../../commands/code-choices.ts';
import { useDraft } from '../../draft/context.ts';

interface CodePickerProps extends Omit<ComponentProps<'button'>, 'onChange' | 'value'> {
  readonly title: string;
  /** The attribute whose code list it offers. */
  readonly attribute: string;
  readonly value: string | undefined;
  readonly onChange: (code: Code | undefined) => void;
}

/** Picks a language, country or script by its name or its code. A code that is not on the list is shown as it is. */
export function CodePicker({ title, attribute, value, onChange, ...button }: CodePickerProps): ReactNode {
  const draft = useDraft();
  const ref = useRef<HTMLButtonElement>(null);
  const pick = (code: Code | undefined): void => {
    onChange(code);
    ref.current?.focus();
  };
  return (
    <button
      ref={ref}
      role="combobox"
      aria-haspopup="dialog"
      aria-expanded={false}
      className="input picker"
      onClick={({ currentTarget }) =>
        draft.ask(title, codeChoices(attribute, value, pick), currentTarget.getBoundingClientRect())
      }
      {...button}
    >
      <span>{codeLabel(attribute, value)}</span>
      <ChevronDown aria-hidden />
    </button>
  );
}
