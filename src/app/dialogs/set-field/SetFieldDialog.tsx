import { useState, type ReactNode } from 'react';
import { filled } from '../../../boxlist/filling.ts';
import { atOnce } from '../../../document/large/work.ts';
import { countOf } from '../../../ead/wording.ts';
import { carryOutAll, habitsIn } from '../../commands/list/edits.ts';
import { useDraft } from '../../draft/context.ts';
import { FormDialog, TextField } from '../../ui/FormDialog.tsx';

export default function SetFieldDialog(): ReactNode {
  const draft = useDraft();
  const { available } = draft.list.store.getState();
  const [block] = useState(() => draft.list.selected);
  const count = countOf(block.to - block.from + 1, 'row');
  const set = ({ column, text = '' }: Record<string, string | undefined>): unknown =>
    carryOutAll(
      draft,
      'Setting the field',
      atOnce(() =>
        filled(
          block,
          available.filter(({ id }) => id === column),
          () => [text],
          habitsIn(draft),
        ),
      ),
      `Set in ${count}.`,
    );
  return (
    <FormDialog onClose={() => draft.closeDialog()} title={`Set a field in ${count}`} verb="Set" onSubmit={set}>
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
