import { openSearchPanel } from '@codemirror/search';
import type { Text } from '@codemirror/state';
import { Search } from 'lucide-react';
import type { Node } from 'prosemirror-model';
import { useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { stage, type Work } from '../../../document/large/work.ts';
import { writingText } from '../../../xml/write.ts';
import { useDraft, useInput } from '../../draft/context.ts';
import { showPlace, splittingLines } from '../../ui/code/code.ts';
import { FaultBar } from '../../ui/code/FaultBar.tsx';
import { ProgressBar } from '../../ui/ProgressBar.tsx';
import { useWork } from '../../ui/work/use-work.ts';
import { XmlLink } from './link.ts';

function* writing(doc: Node): Work<{ text: string; lines: Text }> {
  const text = yield* stage(0, 0.5, writingText(doc));
  return { text, lines: yield* stage(0.5, 1, splittingLines(text)) };
}

export default function XmlView(): ReactNode {
  const place = useRef<HTMLDivElement>(null);
  const draft = useDraft();
  const [link, setLink] = useState<XmlLink>();
  const fault = useInput((input) => input.xmlFault);
  const [doc] = useState(draft.doc);
  const { result: written, share } = useWork(useMemo(() => writing(doc), [doc]));
  useLayoutEffect(() => {
    if (!written || !place.current) return;
    const made = new XmlLink(draft, place.current, doc, written.text, written.lines);
    setLink(made);
    return () => made.destroy();
  }, [draft, doc, written]);
  return (
    <main className="view xml-view" aria-label="XML">
      <div className="view-bar">
        <span className="quiet">Edits here change the finding aid when you pause.</span>
        {!written && <ProgressBar label="Writing the XML" share={share} />}
        <button className="tool" disabled={!link} onClick={() => link && openSearchPanel(link.view)}>
          <Search aria-hidden /> Search
        </button>
      </div>
      <div ref={place} className="code" data-own-undo />
      {fault && link && (
        <FaultBar fault={fault} onShow={() => showPlace(link.view, fault.place)}>
          <button className="button" onClick={() => void link.repair()}>
            Repair it
          </button>
          <button className="tool" onClick={() => draft.release()}>
            Discard these edits
          </button>
        </FaultBar>
      )}
    </main>
  );
}
