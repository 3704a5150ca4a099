import { lazy, useState, type ReactNode } from 'react';
import { flavourOf } from '../../../document/file-facts.ts';
import { countOf } from '../../../ead/wording.ts';
import type { Imported } from '../../../importing/imported.ts';
import { addImported } from '../../commands/files/import.ts';
import { habitsIn } from '../../commands/list/edits.ts';
import { useDraft } from '../../draft/context.ts';
import { showDeskDialog, type ImportOffer } from '../../draft/desk.ts';
import { ImportReview } from './ImportReview.tsx';

const RecordReview = lazy(() => import('./RecordReview.tsx'));

/** Reviews what a spreadsheet, a document or a catalog record would add to the open draft. */
export default function ImportDialog({ offer }: { offer: ImportOffer }): ReactNode {
  const draft = useDraft();
  const [style] = useState(() => ({ habits: habitsIn(draft), flavour: flavourOf(draft.doc) }));
  const [doc] = useState(draft.doc);
  const add = async (imported: Imported): Promise<void> => {
    const { list } = draft;
    const row = draft.screen.getState().view === 'list' ? list.extent[1] : list.rows.length;
    if (!(await addImported(draft, imported))) return;
    draft.closeDialog();
    // The new rows are at the end, which in a long list is out of sight.
    if (imported.components.length) list.goTo({ ...list.store.getState().active, row });
  };
  const startNew = (chosen: ImportOffer): void => {
    draft.closeDialog();
    showDeskDialog({ name: 'import', offer: chosen });
  };
  if (offer.source.kind === 'catalog')
    return (
      <RecordReview
        offer={offer}
        style={style}
        into={{ doc, onStartNew: startNew }}
        verb={() => 'Fill the empty fields'}
        onAccept={add}
        onClose={() => draft.closeDialog()}
      />
    );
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
