import type { Node } from 'prosemirror-model';
import { type ReactNode, useState } from 'react';
import { faultInEnd, publicAccessNotes, restrictionWords, withRestriction } from '../../../boxlist/restricting.ts';
import { titleOf } from '../../../description/captions.ts';
import { accessWords } from '../../../description/restrictions.ts';
import { isComponent, nodeAt } from '../../../document/element.ts';
import { atOnce } from '../../../document/large/work.ts';
import { countOf, quote } from '../../../ead/wording.ts';
import { carryOutAll } from '../../commands/list/edits.ts';
import { useDraft } from '../../draft/context.ts';
import { FormDialog, TextField } from '../../ui/FormDialog.tsx';

/** `units` are the positions of the collection or of components. */
export default function RestrictDialog({ units }: { units: readonly number[] }): ReactNode {
  const draft = useDraft();
  const [reason, setReason] = useState('');
  const [until, setUntil] = useState('');
  const [{ what, said }] = useState(() => {
    const nodes = units.map((pos) => nodeAt(draft.doc, pos));
    const [only] = nodes;
    const one = only && isComponent(only) ? quote(titleOf(only)) : 'the collection';
    return {
      what: nodes.length > 1 ? countOf(nodes.length, 'component') : one,
      said: nodes.map((unit) => publicAccessNotes(unit).map(accessWords).join(' ').trim()).filter(Boolean),
    };
  });
  const typed = { reason: reason.trim(), until: until.trim() };
  const fault = faultInEnd(typed.until);
  const restrict = ({ replaces }: Record<string, string | undefined>): Promise<unknown> => {
    const change = (unit: Node): Node => withRestriction(unit, { ...typed, replaces: !!replaces });
    const plan = { changes: new Map(units.map((pos) => [pos, change])) };
    return carryOutAll(
      draft,
      'Restricting',
      atOnce(() => plan),
      `Restricted ${what}.`,
    );
  };
  return (
    <FormDialog onClose={() => draft.closeDialog()} title={`Restrict ${what}`} verb="Restrict" onSubmit={restrict}>
      <TextField
        label="Until (optional)"
        placeholder="Such as 2040 or January 1, 2040"
        value={until}
        ref={(input) => input?.setCustomValidity(fault ?? '')}
        onChange={({ target }) => setUntil(target.value)}
      />
      <TextField
        label="Why (optional)"
        placeholder="Such as: It holds student records"
        value={reason}
        onChange={({ target }) => setReason(target.value)}
      />
      {said[0] && (
        <label className="inline-field">
          <input type="checkbox" name="replaces" />
          {said.length > 1
            ? `Replace what ${countOf(said.length, 'access note')} say now, such as ${quote(said[0])}`
            : `Replace what the access note says now: ${quote(said[0])}`}
        </label>
      )}
      <p className="quiet">
        Readers will see the description, with the note “{restrictionWords(typed)}” To hide the description itself, mark
        it as staff only.
      </p>
    </FormDialog>
  );
}
