import { openSearchPanel } from '@codemirror/search';
import { Search } from 'lucide-react';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { useScreen } from '../stores/screen.ts';
import { goToPlace } from './code.ts';
import { FaultBar } from './FaultBar.tsx';
import { XmlLink } from './link.ts';

export default function XmlView(): ReactNode {
  const place = useRef<HTMLDivElement>(null);
  const link = useRef<XmlLink>(null);
  const fault = useScreen((screen) => screen.xmlFault);
  useLayoutEffect(() => {
    const made = (link.current = new XmlLink(place.current!));
    return () => made.destroy();
  }, []);
  return (
    <main className="view xml-view" aria-label="XML">
      <div className="view-bar">
        <span className="quiet">Edits here change the finding aid when you pause.</span>
        <button className="tool" onClick={() => openSearchPanel(link.current!.view)}>
          <Search aria-hidden /> Search
        </button>
      </div>
      <div ref={place} className="code" data-own-keys />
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
