import { type ReactNode, useState } from 'react';
import { type Block, endOf } from '../../../boxlist/arranging.ts';
import { renumbering } from '../../../boxlist/filling.ts';
import { boxStartedBy } from '../../../boxlist/implied-boxes.ts';
import type { Plan } from '../../../boxlist/reshaping.ts';
import type { Work } from '../../../document/large/work.ts';
import { countOf } from '../../../ead/wording.ts';
import { carryOutAll, habitsIn, reviewPlan } from '../../commands/list/edits.ts';
import { useDraft } from '../../draft/context.ts';
import type { Draft } from '../../draft/draft.ts';
import { FormDialog, TextField } from '../../ui/FormDialog.tsx';

/** The selected rows with all that is in them. With one row selected, every row that is shown. */
function rowsToNumber(draft: Draft): Block {
  const block = draft.list.selected;
  const [from, end] = block.to > block.from ? [block.from, endOf(block)] : draft.list.extent;
  return { rows: block.rows, from, to: end - 1 };
}

const MOST_HEADINGS = 50;

function firstBoxIn({ rows, from, to }: Block): string {
  const boxes = rows.slice(from, Math.min(to + 1, from + MOST_HEADINGS)).map(({ node }) => boxStartedBy(node));
  return boxes.find((box) => /\d/.test(box)) ?? '1';
}

export default function RenumberDialog(): ReactNode {
  const draft = useDraft();
  const [block] = useState(() => rowsToNumber(draft));
  const hidden = draft.list.shown.hiddenIn(block.from, block.to + 1);
  const planning = ({
    firstBox = '',
    firstFolder = '',
    perBox,
    runOn,
  }: Record<string, string | undefined>): Work<Plan> =>
    renumbering(block, { firstBox, firstFolder, perBox: Number(perBox) || undefined, runOn: !!runOn }, habitsIn(draft));
  return (
    <FormDialog
      onClose={() => draft.closeDialog()}
      title={`Renumber ${countOf(block.to - block.from + 1, 'row')}`}
      verb="Renumber"
      onSubmit={(values) => carryOutAll(draft, 'Renumbering', planning(values), 'Renumbered.')}
      onReview={(values) => reviewPlan(draft, 'Renumber', planning(values), 'Renumbered')}
    >
      {hidden > 0 && <p className="quiet">That includes {countOf(hidden, 'row')} hidden in a fold.</p>}
      <TextField name="firstBox" label="First box" defaultValue={firstBoxIn(block)} required pattern=".*\d.*" />
      <TextField name="firstFolder" label="First folder" defaultValue="1" required pattern=".*\d.*" />
      <TextField
        name="perBox"
        label="Folders in a box"
        type="number"
        min={1}
        placeholder="Leave it empty to start new boxes where they start now"
      />
      <label className="inline-field">
        <input type="checkbox" name="runOn" /> Folder numbers run on from box to box
      </label>
    </FormDialog>
  );
}
