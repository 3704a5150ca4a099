import { useState, type ReactNode } from 'react';
import { endOf, type Block } from '../../boxlist/arranging.ts';
import { filled, renumbering } from '../../boxlist/filling.ts';
import { boxStartedBy } from '../../boxlist/implied-boxes.ts';
import { atOnce } from '../../document/large/work.ts';
import { countOf } from '../../ead/wording.ts';
import { FormDialog, TextField } from '../controls/FormDialog.tsx';
import { carryOutAll, habits } from './edits.ts';
import { extent, selected, useGrid } from './store.ts';

export function SetFieldDialog(): ReactNode {
  const { available } = useGrid.getState();
  const [block] = useState(selected);
  const count = countOf(block.to - block.from + 1, 'row');
  const set = ({ column, text = '' }: Record<string, string | undefined>): unknown =>
    carryOutAll(
      'Setting the field',
      atOnce(() =>
        filled(
          block,
          available.filter(({ id }) => id === column),
          () => [text],
          habits(),
        ),
      ),
      `Set in ${count}.`,
    );
  return (
    <FormDialog title={`Set a field in ${count}`} verb="Set" onSubmit={set}>
      <label className="field">
        Field
        <select className="input" name="column" defaultValue={block.columns[0]?.id}>
          {available.map(({ id, label }) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </select>
      </label>
      <TextField name="text" label="Value" placeholder="Leave it empty to clear the field" />
    </FormDialog>
  );
}

/** The selected rows with all that is in them. With one row selected, every row that is shown. */
function rowsToNumber(): Block {
  const block = selected();
  const [from, end] = block.to > block.from ? [block.from, endOf(block)] : extent();
  return { rows: block.rows, from, to: end - 1 };
}

const MOST_HEADINGS = 50;

function firstBoxIn({ rows, from, to }: Block): string {
  const boxes = rows.slice(from, Math.min(to + 1, from + MOST_HEADINGS)).map(({ node }) => boxStartedBy(node));
  return boxes.find((box) => /\d/.test(box)) ?? '1';
}

export function RenumberDialog(): ReactNode {
  const [block] = useState(rowsToNumber);
  const renumber = ({ firstBox, firstFolder, perBox, runOn }: Record<string, string | undefined>): unknown =>
    carryOutAll(
      'Renumbering',
      renumbering(
        block,
        { firstBox: firstBox!, firstFolder: firstFolder!, perBox: Number(perBox) || undefined, runOn: !!runOn },
        habits(),
      ),
      'Renumbered.',
    );
  return (
    <FormDialog title={`Renumber ${countOf(block.to - block.from + 1, 'row')}`} verb="Renumber" onSubmit={renumber}>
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
