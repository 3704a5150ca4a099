import { type ReactNode } from 'react';
import { ComboField } from '../../ui/ComboField.tsx';
import { codeChoices, codeLabel } from '../code-choices.ts';

interface CodeFieldProps {
  readonly id: string;
  readonly label: string;
  /** The attribute whose code list it offers, such as `countrycode`. */
  readonly attribute: string;
  readonly value: string | undefined;
  readonly onChange: (code: string | undefined) => void;
}

/** Picks a language, country or script in a dialog, by its name or its code. */
export function CodeField({ attribute, value, onChange, ...names }: CodeFieldProps): ReactNode {
  return (
    <ComboField
      {...names}
      text={codeLabel(attribute, value)}
      choices={codeChoices(attribute, value, (entry) => onChange(entry?.code))}
      onClear={() => onChange(undefined)}
    />
  );
}
