import { EyeOff } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Block } from '../../../publish/page/container-list.ts';
import { kindName } from '../../../document/describe.ts';
import { nodeAt } from '../../../document/element.ts';
import { itemAt } from '../../../document/item-at.ts';
import { Badges } from '../../commands/controls/Badges.tsx';
import { useDraft } from '../../draft/context.ts';
import { editPart } from './follow-click.ts';
import type { PreviewPage } from './preview-page.ts';

/** How many of the parts that are left out at one place get a badge each. */
const MOST_BADGES = 4;

/** All of it is escaped by `publish/html.ts`. */
const htmlOf = ({ kind, html }: Block): string =>
  kind === 'prose' ? html() : `<table class="container-list"><tbody>${html()}</tbody></table>`;

/** One block of the reader's page, with badges for what is restricted and for what readers are not shown. */
export const PreviewBlock = memo(function PreviewBlock({
  page,
  index,
}: {
  page: PreviewPage;
  index: number;
}): ReactNode {
  const draft = useDraft();
  const block = itemAt(page.blocks, index);
  const leftOut = page.leftOut.get(index) ?? [];
  return (
    <>
      {block.kind === 'row' && block.pos !== undefined && (
        <span className="preview-margin">
          <Badges node={nodeAt(page.doc, block.pos)} />
        </span>
      )}
      <div dangerouslySetInnerHTML={{ __html: htmlOf(block) }} />
      {leftOut.length > 0 && (
        <div className="preview-left-out">
          {leftOut.slice(0, MOST_BADGES).map(({ node, pos }) => (
            <button
              key={pos}
              className="badge"
              title="Readers see neither this part nor this badge."
              onClick={() => page.doc === draft.doc && editPart(draft, pos)}
            >
              <EyeOff aria-hidden /> Staff only: {kindName(node)}
            </button>
          ))}
          {leftOut.length > MOST_BADGES && `and ${(leftOut.length - MOST_BADGES).toLocaleString('en')} more`}
        </div>
      )}
    </>
  );
});
