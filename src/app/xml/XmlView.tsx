import { openSearchPanel } from '@codemirror/search';
import { Search } from 'lucide-react';
import { useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { writingText } from '../../xml/write.ts';
import { ProgressBar } from '../controls/ProgressBar.tsx';
import { useWork } from '../controls/use-work.ts';
import { useDraft } from '../stores/draft.ts';
import { useScreen } from '../stores/screen.ts';
import { goToPlace } from './code.ts';
import { FaultBar } from './FaultBar.tsx';
import { XmlLink } from './link.ts';

export default function XmlView(): ReactNode {
  const place = useRef<HTMLDivElement>(null);
  const link = useRef<XmlLink>(null);
  const fault = useScreen((screen) => screen.xmlFault);
  const [{ doc }] = useState(useDraft.getState().state);
  const { result: text, share } = useWork(useMemo(() => writingText(doc), [doc]));
  useLayoutEffect(() => {
    if (text === undefined) return;
    const made = (link.current = new XmlLink(place.current!, doc, text));
    return () => made.destroy();
  }, [doc, text]);
  return (
    <main className="view xml-view" aria-label="XML">
      <div className="view-bar">
        <span className="quiet">Edits here change the finding aid when you pause.</span>
        {text === undefined && <ProgressBar label="Writing the XML" share={share} />}
        <button className="tool" disabled={text === undefined} onClick={() => openSearchPanel(link.current!.view)}>
          <Search aria-hidden /> Search
        </button>
      </div>
      <div ref={place} className="code" data-own-undo />
      {fault && (
        <FaultBar fault={fault} onShow={() => (goToPlace(link.current!.view, fault.place), link.current!.view.focus())}>
          <button className="button" onClick={() => void link.current!.repair()}>
            Repair it
          </button>
          <button className="tool" onClick={() => link.current!.discard()}>
            Discard these edits
          </button>
        </FaultBar>
      )}
    </main>
  );
}
