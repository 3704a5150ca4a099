import type { ComponentProps, ReactNode } from 'react';
import { open } from '../stores/shell.ts';

export function FileInput(props: ComponentProps<'input'>): ReactNode {
  return (
    <input
      type="file"
      aria-label="Open finding aid"
      className="visually-hidden"
      onChange={({ target }) => {
        const file = target.files?.[0];
        // Otherwise the same file could not be picked twice in a row.
        target.value = '';
        if (file) void open(file);
      }}
      {...props}
    />
  );
}
