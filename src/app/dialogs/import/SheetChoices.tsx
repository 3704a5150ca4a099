import { CircleHelp } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { examplesIn, questionsIn, type Layout } from '../../../importing/sheets/layout.ts';
import { nameOfRole, ROLES } from '../../../importing/sheets/roles.ts';
import type { Sheet } from '../../../importing/sheets/sheet.ts';

/** A sheet, whether it is imported, and how. */
export interface SheetChoice {
  readonly sheet: Sheet;
  readonly layout: Layout;
  readonly isUsed: boolean;
}

const leadOf = (role: string): number => Number(/^(note|skip)$/.test(role));

/** The roles `note` and `skip` come first, since they most often correct a guess. The other roles follow by name. */
const ROLE_CHOICES = [...ROLES].sort(([a, first], [b, second]) => leadOf(b) - leadOf(a) || first.localeCompare(second));

interface ColumnsProps extends Pick<SheetChoice, 'sheet' | 'layout'> {
  readonly onChange: (change: Partial<Layout>) => void;
}

function Columns({ sheet, layout, onChange }: ColumnsProps): ReactNode {
  const examples = useMemo(() => examplesIn(sheet, layout), [sheet, layout]);
  const questions = useMemo(() => questionsIn(sheet, layout), [sheet, layout]);
  return (
    <>
      <label className="inline-field">
        {layout.template && `This is the ${layout.template} template. `}The list starts in row
        <input
          className="input"
          type="number"
          min={1}
          max={sheet.rows.length}
          value={layout.start + 1}
          onChange={({ target }) => onChange({ start: Math.max(0, Number(target.value) - 1), headerWidth: undefined })}
        />
      </label>
      {questions.map(({ id, text, choices }) => (
        <label key={id} className="inline-field import-question">
          <CircleHelp aria-hidden /> {text}
          <select
            className="input"
            value={layout.answers[id] ?? ''}
            onChange={({ target }) => onChange({ answers: { ...layout.answers, [id]: target.value } })}
          >
            <option value="">Not answered</option>
            {choices.map((choice) => (
              <option key={choice.id} value={choice.id}>
                {choice.label}
              </option>
            ))}
          </select>
        </label>
      ))}
      <div className="import-columns">
        {layout.roles.map(
          (role, column) =>
            examples[column] !== undefined && (
              <label key={column} title={examples[column]}>
                <span>{layout.headers[column]}</span>
                <select
                  className="input"
                  aria-label={layout.headers[column]}
                  value={role}
                  onChange={({ target }) => onChange({ roles: layout.roles.with(column, target.value) })}
                >
                  {[...(ROLES.has(role) ? [] : [[role, nameOfRole(role)]]), ...ROLE_CHOICES].map(([id, label]) => (
                    <option key={id} value={id}>
                      {label}
                    </option>
                  ))}
                </select>
              </label>
            ),
        )}
      </div>
    </>
  );
}

interface SheetChoicesProps {
  readonly choices: readonly SheetChoice[];
  readonly onChange: (choices: SheetChoice[]) => void;
}

/** Which sheets are imported, and what the columns of one of them stand for. */
export function SheetChoices({ choices, onChange }: SheetChoicesProps): ReactNode {
  const [picked, setPicked] = useState<number>();
  const index =
    picked ??
    Math.max(
      0,
      choices.findIndex(({ isUsed }) => isUsed),
    );
  const choice = choices[index];
  if (!choice) return null;
  const change = (changes: Partial<SheetChoice>): void => onChange(choices.with(index, { ...choice, ...changes }));
  return (
    <>
      {choices.length > 1 && (
        <>
          <label className="inline-field">
            Sheet
            <select className="input" value={index} onChange={({ target }) => setPicked(Number(target.value))}>
              {choices.map(({ sheet, isUsed }, at) => (
                <option key={at} value={at}>
                  {sheet.name} (
                  {[sheet.isHidden && 'hidden', isUsed ? 'imported' : 'left out'].filter(Boolean).join(', ')})
                </option>
              ))}
            </select>
          </label>
          <label className="inline-field">
            <input type="checkbox" checked={choice.isUsed} onChange={() => change({ isUsed: !choice.isUsed })} />
            Import this sheet
          </label>
        </>
      )}
      {choice.isUsed && (
        <Columns {...choice} onChange={(layout) => change({ layout: { ...choice.layout, ...layout } })} />
      )}
    </>
  );
}
