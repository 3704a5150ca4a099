import { useContext, type ComponentProps, type ReactNode } from 'react';
import { asPicked } from '../commands/files/dropped.ts';
import { openFiles } from '../commands/files/open.ts';
import { DraftContext } from '../draft/context.ts';

export function FileInput(props: ComponentProps<'input'>): ReactNode {
  const draft = useContext(DraftContext);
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
        if (files.length) void openFiles(files, draft);
      }}
      {...props}
    />
  );
}
