import type { InputHTMLAttributes, ReactNode } from 'react';
import { plainName } from '../../../ead/element-names.ts';
import { GROUPS } from '../../../ead/element-table.ts';

export interface NewTermProps {
  readonly text: string;
  /** The element that it will be. */
  readonly kind: string;
  readonly onText: (text: string) => void;
  readonly onKind: (kind: string) => void;
  /** Adds the term as it was typed. */
  readonly onAdd: () => void;
  readonly field?: InputHTMLAttributes<HTMLInputElement>;
}

export function NewTerm({ text, kind, onText, onKind, onAdd, field }: NewTermProps): ReactNode {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onAdd();
      }}
    >
      <div className="term-new">
        <input
          {...field}
          className="input"
          dir="auto"
          aria-label="New access point"
          placeholder="A name, subject or genre"
          required
          value={text}
          onChange={({ target }) => onText(target.value)}
        />
        <select className="input" aria-label="Kind" value={kind} onChange={({ target }) => onKind(target.value)}>
          {[...GROUPS.terms].map((name) => (
            <option key={name} value={name}>
              {plainName(name)}
            </option>
          ))}
        </select>
        <button className="button">Add</button>
      </div>
    </form>
  );
}
