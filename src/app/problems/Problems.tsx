import { ChevronDown, CircleCheck } from 'lucide-react';
import type { Node } from 'prosemirror-model';
import { useState, type ReactNode } from 'react';
import { titleOf } from '../../document/describe.ts';
import { isComponent, nameOf } from '../../document/element.ts';
import { GROUPS } from '../../ead/grammar.ts';
import { summarize, worstOf, type Finding } from '../../validation/finding.ts';
import { select } from '../actions/navigation.ts';
import { SeverityIcon } from '../controls/SeverityIcon.tsx';
import { VirtualList } from '../controls/VirtualList.tsx';
import { useDraft } from '../stores/draft.ts';
import { afterMenus, useScreen } from '../stores/screen.ts';
import './problems.css';

/** The last few sections and components on the way to a node. */
export function whereIs(doc: Node, pos: number): string {
  const $pos = doc.resolve(pos + (doc.nodeAt(pos)!.isLeaf ? 0 : 1));
  const nodes = Array.from({ length: $pos.depth }, (_, depth) => $pos.node(depth + 1));
  const named = nodes.filter(
    (node) => isComponent(node) || GROUPS.notes.has(nameOf(node)) || /^(eadheader|frontmatter)$/.test(nameOf(node)),
  );
  return named.slice(-3).map(titleOf).join(' › ') || (pos ? 'Collection' : 'The file as a whole');
}

/** Selects the place of a finding, and brings forward the tab of the sidebar that has its field. */
export function goToFinding({ pos, attribute }: Finding): void {
  select(pos);
  useScreen.setState({ sidebarTab: 'form' });
  afterMenus(() => {
    const field =
      document.querySelector('.form [data-current] .finding-notes') ??
      (attribute === 'level' ? document.querySelector('.form .finding-notes') : null);
    if (field) return field.closest('.field')!.scrollIntoView({ block: 'nearest' });
    useScreen.setState({ sidebarTab: 'caret' });
    afterMenus(() => document.querySelector('.caret-panel .finding-notes')?.scrollIntoView({ block: 'nearest' }));
  });
}

export function Problems(): ReactNode {
  const findings = useDraft((draft) => draft.findings);
  const [open, setOpen] = useState(true);
  const [active, setActive] = useState(-1);
  const severity = worstOf(findings);
  const go = (index: number): void => {
    setActive(index);
    goToFinding(findings[index]!);
  };
  return (
    <section className="problems" aria-label="Problems">
      <h2>
        <button aria-expanded={open && findings.length > 0} disabled={!findings.length} onClick={() => setOpen(!open)}>
          {severity ? <SeverityIcon severity={severity} /> : <CircleCheck className="severity is-fine" aria-hidden />}
          <span aria-live="polite">{summarize(findings) || 'No problems. Valid EAD 2002.'}</span>
          {findings.length > 0 && <ChevronDown aria-hidden />}
        </button>
      </h2>
      {open && findings.length > 0 && (
        <VirtualList
          role="listbox"
          aria-label="Problems found"
          count={findings.length}
          rowHeight={70}
          active={Math.min(active, findings.length - 1)}
          onActive={go}
        >
          {(index, props) => {
            const finding = findings[index]!;
            return (
              <div
                key={index}
                {...props}
                role="option"
                aria-selected={index === active}
                className="problem"
                onClick={() => go(index)}
              >
                <SeverityIcon severity={finding.severity} />
                <div>
                  {finding.message}
                  <small>{whereIs(useDraft.getState().state.doc, finding.pos)}</small>
                </div>
              </div>
            );
          }}
        </VirtualList>
      )}
    </section>
  );
}
