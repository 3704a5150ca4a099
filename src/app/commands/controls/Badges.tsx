import { EyeOff, Lock } from 'lucide-react';
import type { Node } from 'prosemirror-model';
import type { ReactNode } from 'react';
import { isForStaff } from '../../../description/audience.ts';
import { restrictionOf } from '../../../description/restrictions.ts';
import { isComponent, nameOf } from '../../../document/element.ts';
/** The marks of a part that is for staff only or restricted. */
export function Badges({ node }: { node: Node }): ReactNode {
  const restriction = isComponent(node) ? restrictionOf(node) : undefined;
  return (
    <>
      {isForStaff(node) && nameOf(node) !== 'eadheader' && (
        <span className="badge" role="img" aria-label="Staff only" title="Staff only. Readers do not see it.">
          <EyeOff aria-hidden />
        </span>
      )}
      {restriction && (
        <span className="badge" role="img" aria-label="Restricted" title={restriction.words}>
          <Lock aria-hidden />
        </span>
      )}
    </>
  );
}
