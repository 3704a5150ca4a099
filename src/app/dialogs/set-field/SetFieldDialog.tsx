import { type ReactNode, useState } from 'react';
import { indexesOf } from '../../../boxlist/arranging.ts';
import { filled } from '../../../boxlist/filling.ts';
import type { Plan } from '../../../boxlist/reshaping.ts';
import { atOnce, type Work } from '../../../document/large/work.ts';
import { countOf } from '../../../ead/wording.ts';
import { carryOutAll, habitsIn, reviewPlan } from '../../commands/list/edits.ts';
import { passedOver, sentences } from '../../commands/list/hidden-rows.ts';
import { useDraft } from '../../draft/context.ts';
import { FormDialog, TextField } from '../../ui/FormDialog.tsx';

export default function SetFieldDialog(): ReactNode {
  const draft = useDraft();
  const { available } = draft.list.store.getState();
  const [block] = useState(() => draft.list.selected);
  const count = countOf(indexesOf(block).length, 'row');
  const planning = ({ column, text = '' }: Record<string, string | undefined>): Work<Plan> => {
    const columns = available.filter(({ id }) => id === column);
    return atOnce(() => filled(block, columns, () => [text], habitsIn(draft)));
  };
  return (
    <FormDialog
      onClose={() => draft.closeDialog()}
      title={`Set a field in ${count}`}
      verb="Set"
      onSubmit={(values) =>
        carryOutAll(draft, 'Setting the field', planning(values), sentences(`Set in ${count}.`, passedOver(block)))
      }
      onReview={(values) => reviewPlan(draft, 'Set a field', planning(values), 'Set in')}
    >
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
