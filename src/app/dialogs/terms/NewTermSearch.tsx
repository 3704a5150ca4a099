import type { Node } from 'prosemirror-model';
import type { ReactNode } from 'react';
import { withHeading } from '../../../authorities/choosing.ts';
import type { Heading } from '../../../authorities/heading.ts';
import { newAccessPoint } from '../../../authorities/target.ts';
import { toLineText } from '../../../document/edits/text/typing.ts';
import { useDraft } from '../../draft/context.ts';
import { Hits } from '../look-up/Hits.tsx';
import { useSearch } from '../look-up/use-search.ts';
import { NewTerm, type NewTermProps } from './NewTerm.tsx';

interface NewTermSearchProps extends NewTermProps {
  /** The collection or component that gets the term. */
  readonly pos: number;
  readonly onChoose: (term: Node) => void;
}

/** The field for a new access point, with the headings that are found for it. */
export default function NewTermSearch({ pos, onChoose, ...props }: NewTermSearchProps): ReactNode {
  const { doc, profile } = useDraft();
  const target = newAccessPoint(doc, pos, props.kind, toLineText(props.text.trim()));
  const choose = (heading: Heading): void => onChoose(withHeading(target, { heading, profile }));
  const search = useSearch(props.text, target, choose);
  return (
    <>
      <NewTerm {...props} field={{ ...search.field, autoFocus: true }} />
      {search.stage !== 'empty' && (
        <div className="term-hits">
          <Hits search={search} byHand="Add takes the term as you typed it." onClick={choose} />
        </div>
      )}
    </>
  );
}
