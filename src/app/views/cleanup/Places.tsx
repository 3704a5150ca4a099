import type { Node } from 'prosemirror-model';
import { useState, type ReactNode } from 'react';
import { CLEAN_UPS } from '../../../cleanup/clean-ups.ts';
import { revisionText } from '../../../cleanup/pipeline.ts';
import { withRevision } from '../../../cleanup/revisions.ts';
import { beforeAndAfter } from '../../../cleanup/sketch.ts';
import type { Change } from '../../../cleanup/walk.ts';
import { itemAt } from '../../../document/item-at.ts';
import { countOf } from '../../../ead/wording.ts';
import { whereIs } from '../../commands/places.ts';
import { useDraft } from '../../draft/context.ts';
import { VirtualList } from '../../ui/VirtualList.tsx';

const MOST_NOTES = 4;

function Difference({ change }: { change: Change }): ReactNode {
  const pieces = change.after.length || change.pos ? beforeAndAfter(change) : [];
  if (!pieces.some(([kind]) => kind)) return null;
  const side = (kind: -1 | 1, label: string, Mark: 'del' | 'ins'): ReactNode => (
    <p dir="auto">
      <span className="visually-hidden">{label}: </span>
      {pieces.map(([own, text], index) => (own === kind ? <Mark key={index}>{text}</Mark> : !own && text))}
    </p>
  );
  return (
    <div className="difference">
      {side(-1, 'Before', 'del')}
      {side(1, 'After', 'ins')}
    </div>
  );
}

interface PlacesProps {
  /** The document that `changes` are in. */
  readonly doc: Node;
  readonly name: string;
  readonly changes: readonly Change[];
  readonly record: boolean;
  readonly onRecord: (record: boolean) => void;
}

/** One clean-up, with its places to choose from. */
export function Places({ doc, name, changes, record, onRecord }: PlacesProps): ReactNode {
  const draft = useDraft();
  const { label, help, run } = CLEAN_UPS[name]!;
  const [skipped, setSkipped] = useState<ReadonlySet<number>>(new Set());
  const [active, setActive] = useState(-1);
  const chosen = changes.filter(({ pos }) => !skipped.has(pos));
  const toggle = (pos: number): void =>
    setSkipped(new Set(skipped.has(pos) ? [...skipped].filter((other) => other !== pos) : [...skipped, pos]));
  const apply = async (): Promise<void> => {
    const places = skipped.size ? new Set(chosen.map(({ pos }) => pos)) : undefined;
    const cleaned = (await draft.workOn(label, () => run(doc, draft.profile, places)))?.doc;
    if (!cleaned) return;
    setSkipped(new Set());
    draft.replaceDocument(
      record ? withRevision(cleaned, revisionText([label])) : cleaned,
      `${label}: done in ${countOf(chosen.length, 'place')}.`,
    );
  };
  return (
    <section className="places" aria-label={label}>
      <header>
        <h2>{label}</h2>
        <p className="quiet">{help}</p>
        <div className="places-actions">
          <button className="button is-primary" disabled={!chosen.length} onClick={() => void apply()}>
            Apply to{' '}
            {skipped.size || chosen.length === 1
              ? countOf(chosen.length, 'place')
              : `all ${chosen.length.toLocaleString('en')}`}
          </button>
          <button
            className="tool"
            onClick={() => setSkipped(new Set(skipped.size ? [] : changes.map(({ pos }) => pos)))}
          >
            {skipped.size ? 'Choose all' : 'Choose none'}
          </button>
          <label className="inline-field">
            <input type="checkbox" checked={record} onChange={({ target }) => onRecord(target.checked)} /> Record it in
            the revision history
          </label>
        </div>
      </header>
      <div className="difference places-heading" aria-hidden>
        <span>Before</span>
        <span>After</span>
      </div>
      <VirtualList
        role="listbox"
        aria-multiselectable
        aria-label="Places"
        count={changes.length}
        rowHeight={70}
        active={active}
        onActive={setActive}
        onKeyDown={(event) => {
          const change = changes[active];
          if (event.key !== ' ' || !change) return;
          event.preventDefault();
          toggle(change.pos);
        }}
      >
        {(index, props) => {
          const change = itemAt(changes, index);
          const messages = [...new Set(change.notes.map(({ message }) => message))];
          return (
            <div
              key={index}
              {...props}
              className="place"
              role="option"
              aria-selected={!skipped.has(change.pos)}
              onClick={() => {
                setActive(index);
                toggle(change.pos);
              }}
            >
              <small>{whereIs(doc, change.pos)}</small>
              {messages.slice(0, MOST_NOTES).map((message) => (
                <p key={message}>{message}</p>
              ))}
              {messages.length > MOST_NOTES && <p className="quiet">And {messages.length - MOST_NOTES} more.</p>}
              <Difference change={change} />
            </div>
          );
        }}
      </VirtualList>
    </section>
  );
}
