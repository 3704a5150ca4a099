import { ChevronDown } from 'lucide-react';
import { useRef, type ComponentProps, type ReactNode } from 'react';
import type { Code } from '../../../ead/codes.ts';
import { useDraft } from '../../draft/context.ts';

interface CodePickerProps extends Omit<ComponentProps<'button'>, 'onChange' | 'value'> {
  readonly title: string;
  readonly codes: readonly Code[];
  readonly value: string | undefined;
  readonly onChange: (code: Code | undefined) => void;
}

/** Picks a language, country or script by its name or its code. A code that is not on the list is shown as it is. */
export function CodePicker({ title, codes, value, onChange, ...button }: CodePickerProps): ReactNode {
  const draft = useDraft();
  const ref = useRef<HTMLButtonElement>(null);
  const known = codes.find(({ code }) => code.toLowerCase() === value?.trim().toLowerCase());
  const pick = (code: Code | undefined) => (): void => {
    onChange(code);
    ref.current?.focus();
  };
  const open = (): void => {
    const choices = codes.map((code) => ({
      label: `${code.name} (${code.code})`,
      tag: code.code.toLowerCase(),
      run: pick(code),
    }));
    draft.ask(
      title,
      value === undefined ? choices : [{ label: 'Not set', run: pick(undefined) }, ...choices],
      ref.current!.getBoundingClientRect(),
    );
  };
  return (
    <button
      ref={ref}
      role="combobox"
      aria-haspopup="dialog"
      aria-expanded={false}
      className="input picker"
      onClick={open}
      {...button}
    >
      <span>{known ? `${known.name} (${value})` : value}</span>
      <ChevronDown aria-hidden />
    </button>
  );
}
