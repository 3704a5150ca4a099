import type { Node } from 'prosemirror-model';
import { type ReactNode, useMemo, useState } from 'react';
import { DATES, TITLE } from '../../../boxlist/columns.ts';
import { cellsIn, guessLayout, type Layout, likelySheets } from '../../../importing/sheets/layout.ts';
import type { Plan } from '../../../boxlist/reshaping.ts';
import { ROLES } from '../../../importing/sheets/roles.ts';
import type { Sheet } from '../../../importing/sheets/sheet.ts';
import { locationsText } from '../../../description/captions.ts';
import { kindName } from '../../../document/describe.ts';
import { isComponent } from '../../../document/element.ts';
import { flavourOf } from '../../../document/file-facts.ts';
import { itemAt } from '../../../document/item-at.ts';
import { atOnce, type Work } from '../../../document/large/work.ts';
import { countOf } from '../../../ead/wording.ts';
import type { Imported } from '../../../importing/imported.ts';
import { importingSheets } from '../../../importing/sheets/importing.ts';
import { carryOutAll, habitsIn } from '../../commands/list/edits.ts';
import { showView } from '../../commands/views.ts';
import { useDraft } from '../../draft/context.ts';
import type { Draft } from '../../draft/draft.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { ProgressBar } from '../../ui/ProgressBar.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { useWork } from '../../ui/use-work.ts';
import './import.css';

const MOST_FAULTS = 8;
const CHOICES = [...ROLES].sort(
  ([a, first], [b, second]) =>
    Number(/^(note|skip)$/.test(b)) - Number(/^(note|skip)$/.test(a)) || first.localeCompare(second),
);

const flattened = (nodes: readonly Node[], depth: number): { node: Node; depth: number }[] =>
  nodes.filter(isComponent).flatMap((node) => [{ node, depth }, ...flattened(node.children, depth + 1)]);

function* importingAll(draft: Draft, sheets: readonly (readonly [Sheet, Layout])[]): Work<Imported[]> {
  const style = { habits: habitsIn(draft), flavour: flavourOf(draft.doc) };
  const chosen = sheets.map(([sheet, layout]) => ({ sheet, layout }));
  return [yield* importingSheets(chosen, [], style, new Map())];
}

export default function ImportDialog({ source, sheets }: { source: string; sheets: readonly Sheet[] }): ReactNode {
  const draft = useDraft();
  const [layouts, setLayouts] = useState(() => sheets.map(guessLayout));
  const [chosen, setChosen] = useState(() => likelySheets(sheets).map((sheet) => sheets.indexOf(sheet)));
  const [active, setActive] = useState(-1);
  const { result, share } = useWork(
    useMemo(
      () =>
        importingAll(
          draft,
          chosen.map((index) => [itemAt(sheets, index), itemAt(layouts, index)]),
        ),
      [draft, sheets, layouts, chosen],
    ),
  );
  const results = useMemo(() => result ?? [], [result]);
  const faults = results.flatMap((result) => result.faults);
  const nodes = useMemo(() => results.flatMap(({ components }) => components), [results]);
  const rows = useMemo(() => flattened(nodes, 0), [nodes]);
  const run = async (): Promise<void> => {
    const at =
      draft.screen.getState().view === 'list' ? draft.list.rows.get(draft.list.store.getState().root)?.pos : undefined;
    const plan = atOnce((): Plan => ({ insert: { nodes, at, side: 'inside' } }));
    if (!(await carryOutAll(draft, 'Importing', plan, `Imported ${countOf(rows.length, 'component')}.`))) return;
    draft.list.refreshColumns();
    showView(draft, 'list');
    draft.closeDialog();
  };
  return (
    <Dialog title={`Import ${source}`} size="full" onClose={() => draft.closeDialog()}>
      <div className="import">
        <div className="import-columns">
          {sheets.map((sheet, index) => {
            const layout = itemAt(layouts, index);
            const change = (changes: Partial<typeof layout>): void =>
              setLayouts(layouts.with(index, { ...layout, ...changes }));
            const used = chosen.includes(index);
            return (
              <section key={index}>
                {sheets.length > 1 && (
                  <label className="inline-field">
                    <input
                      type="checkbox"
                      checked={used}
                      onChange={() =>
                        setChosen(
                          used ? chosen.filter((other) => other !== index) : [...chosen, index].sort((a, b) => a - b),
                        )
                      }
                    />
                    <b>Sheet “{sheet.name}”</b>
                  </label>
                )}
                {used && (
                  <label className="inline-field">
                    {layout.template && `This is the ${layout.template} template. `}The list starts in row
                    <input
                      className="input"
                      type="number"
                      min={1}
                      max={sheet.rows.length}
                      value={layout.start + 1}
                      onChange={({ target }) =>
                        change({ start: Math.max(0, Number(target.value) - 1), headerWidth: undefined })
                      }
                    />
                  </label>
                )}
                {used &&
                  layout.roles.map((role, column) => {
                    const [example] = cellsIn({ ...sheet, rows: sheet.rows.slice(0, 2000) }, layout.start, column);
                    if (example === undefined && sheet.rows.length <= 2000) return null;
                    return (
                      <label key={column} className="import-column">
                        <span>
                          {layout.headers[column]} <small>{example}</small>
                        </span>
                        <select
                          className="input"
                          aria-label={layout.headers[column]}
                          value={role}
                          onChange={({ target }) => change({ roles: layout.roles.with(column, target.value) })}
                        >
                          {[
                            ...(ROLES.has(role) ? [] : [[role, role.replace('container:', 'Container: ')]]),
                            ...CHOICES,
                          ].map(([id, label]) => (
                            <option key={id} value={id}>
                              {label}
                            </option>
                          ))}
                        </select>
                      </label>
                    );
                  })}
              </section>
            );
          })}
        </div>
        {!result ? (
          <ProgressBar label="Reading the list" share={share} />
        ) : faults.length ? (
          <div role="alert" className="fault">
            <b>
              Nothing can be imported until {faults.length > 1 ? 'these rows are' : 'this row is'} corrected, or the
              columns are matched differently.
            </b>
            <ul>
              {faults.slice(0, MOST_FAULTS).map((fault) => (
                <li key={fault}>{fault}</li>
              ))}
              {faults.length > MOST_FAULTS && <li>and {faults.length - MOST_FAULTS} more</li>}
            </ul>
          </div>
        ) : (
          <VirtualList
            role="listbox"
            aria-label="Preview"
            className="import-preview"
            count={rows.length}
            rowHeight={30}
            active={active}
            onActive={setActive}
          >
            {(index, props) => {
              const { node, depth } = itemAt(rows, index);
              return (
                <div key={index} {...props} role="option" aria-selected={index === active}>
                  <small>{locationsText(node) || kindName(node)}</small>
                  <span
                    dir="auto"
                    style={{
                      paddingInlineStart: depth * 18,
                      fontWeight: node.children.some(isComponent) ? 600 : undefined,
                    }}
                  >
                    {TITLE.read(node)}
                  </span>
                  <small>{DATES.read(node)}</small>
                </div>
              );
            }}
          </VirtualList>
        )}
      </div>
      <footer>
        <span className="at-start quiet">
          {results
            .flatMap(({ notices }) => notices)
            .slice(0, 3)
            .join(' ')}
        </span>
        <button className="button" onClick={() => draft.closeDialog()}>
          Cancel
        </button>
        <button className="button is-primary" disabled={faults.length > 0 || !rows.length} onClick={() => void run()}>
          Add {countOf(rows.length, 'component')}
        </button>
      </footer>
    </Dialog>
  );
}
