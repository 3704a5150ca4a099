import { itemAt } from '../../document/item-at.ts';
import { complete } from '../../document/large/work.ts';
import type { Imported } from '../../importing/imported.ts';
import type { Style } from '../../importing/sheets/describing.ts';
import { importingSheets } from '../../importing/sheets/importing.ts';
import { examplesIn, guessLayout, likelySheets, type Layout } from '../../importing/sheets/layout.ts';
import { nameOfRole } from '../../importing/sheets/roles.ts';
import type { Sheet, Workbook } from '../../importing/sheets/sheet.ts';
import { UsageError } from '../exit.ts';

interface SheetOptions {
  readonly sheet: readonly string[];
  /** Each is `question=choice`. */
  readonly answer: readonly string[];
}

function chosenSheets(path: string, all: readonly Sheet[], names: readonly string[]): Sheet[] {
  const missing = names.find((name) => !all.some((sheet) => sheet.name === name));
  if (missing !== undefined)
    throw new UsageError(`${path} has no sheet “${missing}”. It has: ${all.map(({ name }) => name).join(', ')}.`);
  return names.length ? all.filter(({ name }) => names.includes(name)) : likelySheets(all);
}

const answersTo = ({ questions }: Layout): string[] =>
  questions.flatMap(({ id, choices }) => choices.map((choice) => `${id}=${choice.id}`));

function answered(layout: Layout, given: readonly string[]): Layout {
  const answers = layout.questions.flatMap(({ id, choices }) =>
    choices.filter((choice) => given.includes(`${id}=${choice.id}`)).map((choice) => [id, choice.id] as const),
  );
  return { ...layout, answers: { ...layout.answers, ...Object.fromEntries(answers) } };
}

/** Says what each column was taken for, and what only a person can tell. */
function reportLayout(sheet: Sheet, layout: Layout): void {
  examplesIn(sheet, layout).forEach((example, column) => {
    const [header] = itemAt(layout.headers, column).split('\n');
    if (example !== undefined) console.error(`“${header}”: ${nameOfRole(itemAt(layout.roles, column))}`);
  });
  for (const { id, text, choices } of layout.questions.filter((question) => !layout.answers[question.id]))
    console.error([text, ...choices.map((choice) => `  --answer ${id}=${choice.id}  ${choice.label}`)].join('\n'));
}

export function fromSheets(path: string, { sheets }: Workbook, style: Style, options: SheetOptions): Imported {
  const chosen = chosenSheets(path, sheets, options.sheet).map((sheet) => ({
    sheet,
    layout: answered(guessLayout(sheet), options.answer),
  }));
  const possible = chosen.flatMap(({ layout }) => answersTo(layout));
  const stray = options.answer.find((answer) => !possible.includes(answer));
  if (stray !== undefined)
    throw new UsageError(`“${stray}” answers no question about ${path}. Run it without --answer to see the questions.`);
  for (const { sheet, layout } of chosen) reportLayout(sheet, layout);
  return complete(importingSheets(chosen, sheets, style, new Map()));
}
