import type { ReactNode } from 'react';
import { withOverview } from '../../../boxlist/fields.ts';
import { titleOf } from '../../../description/captions.ts';
import { alone } from '../../../document/edits/edit.ts';
import { setRoot } from '../../../document/edits/rebuild.ts';
import { rewritten } from '../../../document/edits/rewriting.ts';
import { withContent } from '../../../document/element.ts';
import { flavourOf } from '../../../document/file-facts.ts';
import { digitalObject } from '../../../validation/profile/digital-objects.ts';
import { currentUnit } from '../../commands/navigation.ts';
import { useDraft } from '../../draft/context.ts';
import { FormDialog, TextField } from '../../ui/FormDialog.tsx';

export default function DigitalObjectDialog(): ReactNode {
  const draft = useDraft();
  const { node, pos } = currentUnit(draft);
  const add = ({
    address = '',
    title = '',
    description = '',
    thumbnail = '',
  }: Record<string, string | undefined>): unknown =>
    draft.perform(
      alone((tr) => {
        const link = digitalObject({ address, title, description, thumbnail }, draft.profile, flavourOf(tr.doc));
        return setRoot(
          tr,
          rewritten(tr.doc.child(0), [
            { pos, change: (unit) => withOverview(unit, (did) => withContent(did, [...did.children, link])) },
          ]),
        );
      }),
    );
  return (
    <FormDialog onClose={() => draft.closeDialog()} title="Add a digital object" verb="Add" onSubmit={add}>
      <TextField name="address" label="Address" required placeholder="https://" spellCheck={false} />
      <TextField name="title" label="Title" defaultValue={titleOf(node)} />
      <TextField name="description" label="Caption (optional)" />
      <TextField name="thumbnail" label="Address of a thumbnail (optional)" spellCheck={false} />
    </FormDialog>
  );
}
