import type { Node } from 'prosemirror-model';
import { useMemo, type ReactNode } from 'react';
import { fileOf } from '../../../document/file-facts.ts';
import { countOf } from '../../../ead/wording.ts';
import { countPrivate, isAllInternal } from '../../../publish/audience.ts';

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

/** Says how much of a finding aid is not for readers, and offers to leave that out. */
export function PublicChoice({
  doc,
  risk = 'Sites that take uploads may publish such text',
  ...choice
}: ChoiceProps & { doc: Node; risk?: string }): ReactNode {
  const { parts, words, comments } = useMemo(() => countPrivate(doc), [doc]);
  const { prolog, epilog } = fileOf(doc);
  const remarks = comments + [...prolog, ...epilog].filter(({ kind }) => kind === 'comment').length;
  const found = [
    isAllInternal(doc) && 'a staff-only mark on the whole of it',
    parts && `${countOf(parts, 'staff-only part')} (${countOf(words, 'word')})`,
    remarks && countOf(remarks, 'comment'),
  ].filter(Boolean);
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
