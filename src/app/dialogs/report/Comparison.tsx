import { MergeView } from '@codemirror/merge';
import { EditorState } from '@codemirror/state';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { textOfFile } from '../../../xml/open.ts';
import { writeText } from '../../../xml/write.ts';
import { useDraft } from '../../draft/context.ts';
import type { Origin } from '../../draft/origin.ts';
import { goToPlace, reading } from '../../ui/code/code.ts';
import { Dialog } from '../../ui/Dialog.tsx';

/** The lines of the original that this finding aid came from, and the number of lines before them. */
function originalOf({ file, recovery, aid }: Origin): [text: string, skipped: number] {
  const text = file.original ? textOfFile(file.original) : (recovery?.text ?? textOfFile(file.bytes));
  const all = recovery?.findingAids;
  if (!Array.isArray(all) || all.length < 2) return [text, 0];
  const next = (all as readonly (typeof aid)[])[all.indexOf(aid) + 1];
  return [
    text
      .split(/\r\n?|\n/)
      .slice(aid.line - 1, next && Math.max(next.line - 1, aid.line))
      .join('\n'),
    aid.line - 1,
  ];
}

/** The file as it was beside the draft as it is, at a line of the file or, for 0, at the top. */
export function Comparison({
  origin,
  line,
  onClose,
}: {
  origin: Origin;
  line: number;
  onClose: () => void;
}): ReactNode {
  const draft = useDraft();
  const place = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [text, skipped] = originalOf(origin);
    const side = (doc: string, label: string): object => ({
      doc,
      extensions: [reading(label), EditorState.readOnly.of(true)],
    });
    const view = new MergeView({
      parent: place.current!,
      a: side(text, 'The original'),
      b: side(writeText(draft.doc), 'The finding aid now'),
      collapseUnchanged: line ? undefined : { margin: 2 },
      diffConfig: { scanLimit: 20_000, timeout: 2000 },
    });
    const frame = requestAnimationFrame(() => line && goToPlace(view.a, { line: line - skipped, column: 1 }));
    return () => {
      cancelAnimationFrame(frame);
      view.destroy();
    };
  }, [draft, origin, line]);
  return (
    <Dialog title="Compare with the original" size="full" onClose={onClose}>
      <div className="sides" aria-hidden>
        <span>The original</span>
        <span>The finding aid now</span>
      </div>
      <div ref={place} className="code" />
      <footer>
        <button className="button is-primary" onClick={onClose}>
          Back to the report
        </button>
      </footer>
    </Dialog>
  );
}
