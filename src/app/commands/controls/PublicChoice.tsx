import type { Node } from 'prosemirror-model';
import { type ReactNode, useMemo } from 'react';
import { isAllForStaff } from '../../../description/audience.ts';
import { fileOf } from '../../../document/file-facts.ts';
import { countOf } from '../../../ead/wording.ts';
import { countPrivate } from '../../../publish/audience.ts';

interface ChoiceProps {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

function Choice({ checked, onChange, children }: ChoiceProps & { children: ReactNode }): ReactNode {
  return (
    <div className="options">
      <label>
        <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
        <span>{children}</span>
      </label>
    </div>
  );
}

/** What a finding aid has that is not for readers, as phrases to be listed. */
function privateThings(doc: Node): string[] {
  const { parts, doubtful, words, comments } = countPrivate(doc);
  const { prolog, epilog } = fileOf(doc);
  const remarks = comments + [...prolog, ...epilog].filter(({ kind }) => kind === 'comment').length;
  const marked = parts > doubtful ? countOf(parts - doubtful, 'staff-only part') : '';
  const inDoubt = doubtful ? `${countOf(doubtful, 'part')} that may be for staff only` : '';
  return [
    parts ? [marked, inDoubt].filter(Boolean).join(' and ') + (words ? ` (${countOf(words, 'word')})` : '') : '',
    remarks ? countOf(remarks, 'comment') : '',
  ].filter(Boolean);
}

/** Says what an output for readers leaves out. */
export function LeftOut({ doc }: { doc: Node }): ReactNode {
  const found = useMemo(() => privateThings(doc), [doc]);
  return found.length ? `It leaves out ${found.join(' and ')}.` : 'No part of this finding aid needs to be left out.';
}

/** Says how much of a finding aid is not for readers, and offers to leave that out. */
export function PublicChoice({
  doc,
  risk = 'Sites that take uploads may publish such text',
  ...choice
}: ChoiceProps & { doc: Node; risk?: string }): ReactNode {
  const things = useMemo(() => privateThings(doc), [doc]);
  const found = isAllForStaff(doc) ? ['a staff-only mark on the whole of it', ...things] : things;
  return (
    found.length > 0 && (
      <Choice {...choice}>
        Make a public copy
        <small>
          This finding aid has {found.join(' and ')}. {risk}; a public copy leaves it out.
        </small>
      </Choice>
    )
  );
}

export function AllInternal(choice: ChoiceProps): ReactNode {
  return (
    <Choice {...choice}>
      Publish it all the same
      <small className="fault">
        The whole finding aid is marked for staff only. Parts with a mark of their own are still left out.
      </small>
    </Choice>
  );
}
