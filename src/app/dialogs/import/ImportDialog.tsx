import { useState, type ReactNode } from 'react';
import { flavourOf } from '../../../document/file-facts.ts';
import { countOf } from '../../../ead/wording.ts';
import type { Imported } from '../../../importing/imported.ts';
import { addImported } from '../../commands/files/import.ts';
import { habitsIn } from '../../commands/list/edits.ts';
import { useDraft } from '../../draft/context.ts';
import type { ImportOffer } from '../../draft/desk.ts';
import { ImportReview } from './ImportReview.tsx';

/** Reviews what a spreadsheet or a document would add to the open draft. */
export default function ImportDialog({ offer }: { offer: ImportOffer }): ReactNode {
  const draft = useDraft();
  const [style] = useState(() => ({ habits: habitsIn(draft), flavour: flavourOf(draft.doc) }));
  const add = async (imported: Imported): Promise<void> => {
    if (await addImported(draft, imported)) draft.closeDialog();
  };
  return (
    <ImportReview
      offer={offer}
      style={style}
      verb={(count) => (count ? `Add ${countOf(count, 'component')}` : 'Add it')}
      onAccept={add}
      onClose={() => draft.closeDialog()}
    />
  );
}
