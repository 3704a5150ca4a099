import type { ReactNode } from 'react';
import { withOverview } from '../../boxlist/fields.ts';
import { titleOf } from '../../document/describe.ts';
import { alone } from '../../document/edits/edit.ts';
import { withContent } from '../../document/element.ts';
import { flavourOf } from '../../document/file-facts.ts';
import { rewritten, setRoot } from '../../document/edits/rebuild.ts';
import { digitalObject } from '../../validation/profile/digital-objects.ts';
import { currentUnit } from '../actions/navigation.ts';
import { FormDialog, TextField } from '../controls/FormDialog.tsx';
import { perform, useDraft } from '../stores/draft.ts';

export default function DigitalObjectDialog(): ReactNode {
  const { node, pos } = currentUnit();
  const add = ({
    address = '',
    title = '',
    description = '',
    thumbnail = '',
  }: Record<string, string | undefined>): unknown =>
    perform(
      alone((tr) => {
        const link = digitalObject(
          { address, title, description, thumbnail },
          useDraft.getState().profile,
          flavourOf(tr.doc),
        );
        return setRoot(
          tr,
          rewritten(tr.doc.firstChild!, [
            { pos, change: (unit) => withOverview(unit, (did) => withContent(did, [...did.children, link])) },
          ]),
        );
      }),
    );
  return (
    <FormDialog title="Add a digital object" verb="Add" onSubmit={add}>
      <TextField name="address" label="Address" required placeholder="https://" spellCheck={false} />
      <TextField name="title" label="Title" defaultValue={titleOf(node)} />
      <TextField name="description" label="Caption (optional)" />
      <TextField name="thumbnail" label="Address of a thumbnail (optional)" spellCheck={false} />
    </FormDialog>
  );
}
