import { ChevronRight, CircleHelp, EyeOff } from 'lucide-react';
import type { Node } from 'prosemirror-model';
import { memo, type ReactNode } from 'react';
import { DATES, shownText, TITLE, type Column } from '../../../boxlist/columns.ts';
import { doubtOf } from '../../../boxlist/grid/date-doubts.ts';
import { isForStaff } from '../../../description/audience.ts';
import { countOf } from '../../../ead/wording.ts';
import { shortcutLabel } from '../../commands/command.ts';
import { Badges } from '../../commands/controls/Badges.tsx';
import { askAboutDate } from '../../commands/list/cells.ts';
import { toggleFold } from '../../commands/list/folding.ts';
import { ROW_COMMANDS } from '../../commands/list/row-commands.ts';
import { useDraft } from '../../draft/context.ts';

const INDENT = 14;
const DEEPEST_INDENT = 8;

/** A cell shows no more than this of a long note. */
const MOST_LETTERS = 1000;

export const CellText = memo(function CellText({ node, column }: { node: Node; column: Column }): ReactNode {
  return <span className="cell-text">{shownText(node, column).slice(0, MOST_LETTERS).replaceAll('\n', ' ¶ ')}</span>;
});

interface TitleProps {
  readonly index: number;
  readonly node: Node;
  /** How many of the rows that are shown it is in. */
  readonly depth: number;
  /** The number of rows that its fold hides. Undefined if it cannot be folded. */
  readonly foldedRows: number | undefined;
  /** It is in a component that is for staff only. */
  readonly isInStaffPart: boolean;
}

export const TitleContent = memo(function TitleContent({
  index,
  node,
  depth,
  foldedRows,
  isInStaffPart,
}: TitleProps): ReactNode {
  const draft = useDraft();
  const canFold = foldedRows !== undefined;
  return (
    <>
      <span
        className="grid-twisty"
        aria-hidden
        title={canFold ? (foldedRows ? 'Unfold' : 'Fold') : undefined}
        style={{ marginInlineStart: Math.min(depth, DEEPEST_INDENT) * INDENT }}
        onClick={() => canFold && toggleFold(draft, index)}
        onDoubleClick={(event) => canFold && event.stopPropagation()}
      >
        {canFold && <ChevronRight />}
      </span>
      <CellText node={node} column={TITLE} />
      {!!foldedRows && <small className="quiet">{countOf(foldedRows, 'row')}</small>}
      {isInStaffPart && !isForStaff(node) && (
        <span className="badge" role="img" aria-label="Staff only" title="It is in a part that readers do not see.">
          <EyeOff aria-hidden />
        </span>
      )}
      <Badges node={node} />
    </>
  );
});

/** The dates of a row, with a mark if one is in doubt. A click on the mark asks what it means. */
export const DatesContent = memo(function DatesContent({ node }: { node: Node }): ReactNode {
  const draft = useDraft();
  const doubt = doubtOf(node);
  return (
    <>
      <CellText node={node} column={DATES} />
      {doubt && (
        <span
          className="date-doubt"
          role="img"
          aria-label={doubt.meanings.length ? 'Ambiguous date' : 'Unreadable date'}
          title={`${doubt.message} Click or press ${shortcutLabel(ROW_COMMANDS.settleDate)} to say what it means.`}
          onClick={() => askAboutDate(draft)}
        >
          <CircleHelp aria-hidden />
        </span>
      )}
    </>
  );
});
