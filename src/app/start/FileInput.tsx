import type { ComponentProps, ReactNode } from 'react';
import { open } from '../stores/shell.ts';
import { asPicked } from './dropped.ts';

export function FileInput(props: ComponentProps<'input'>): ReactNode {
  return (
    <input
      type="file"
      multiple
      aria-label="Open finding aid"
      className="visually-hidden"
      onChange={({ target }) => {
        const files = asPicked(target.files ?? []);
        // Otherwise the same file could not be picked twice in a row.
        target.value = '';
        if (files.length) void open(files);
      }}
      {...props}
    />
  );
}
