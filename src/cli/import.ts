import { rowsOf } from '../boxlist/rows.ts';
import { habitsOf } from '../boxlist/habits.ts';
import { cellsIn, guessLayout, likelySheets } from '../importing/sheets/layout.ts';
import { reshapeList } from '../boxlist/reshaping.ts';
import { ROLES } from '../importing/sheets/roles.ts';
import type { Sheet } from '../importing/sheets/sheet.ts';
import { isDeclined, runEdit } from '../document/edits/edit.ts';
import { flavourOf } from '../document/file-facts.ts';
import { itemAt } from '../document/item-at.ts';
import { complete } from '../document/large/work.ts';
import { createState } from '../document/state.ts';
import { countOf } from '../ead/wording.ts';
import { ImportError } from '../importing/import-error.ts';
import { importingSheets } from '../importing/sheets/importing.ts';
import { readSheets } from '../importing/sheets/read-sheets.ts';
import { finishEdit } from '../validation/profile/finish-edit.ts';
import { countErrors, validate } from '../validation/validator.ts';
import { readBytes } from '../xml/read.ts';
import { Refusal } from '../xml/refusal.ts';
import { writeBytes } from '../xml/write.ts';
import { entitiesFor } from './entity-folders.ts';
import { EXIT, UsageError } from './exit.ts';
import { bytesOf } from './inputs.ts';
import { loadProfile } from './profile-option.ts';
import { asText, placed, refused } from './report.ts';

export interface ImportOptions {
  readonly into: string;
  readonly profile: string;
  readonly destination?: string;
  readonly sheet: readonly string[];
}

async function sheetsIn(path: string, names: readonly string[]): Promise<Sheet[]> {
  const bytes = bytesOf({ path });
  if (bytes instanceof Refusal) throw new UsageError(`${path}: ${bytes.message}`);
  const { sheets: all } = await readSheets(new Uint8Array(bytes)).catch((error: unknown) => {
    throw error instanceof ImportError ? new UsageError(`${path}: ${error.message} Nothing was imported.`) : error;
  });
  const missing = names.find((name) => !all.some((sheet) => sheet.name === name));
  if (missing !== undefined)
    throw new UsageError(`${path} has no sheet “${missing}”. It has: ${all.map(({ name }) => name).join(', ')}.`);
  const chosen = names.length ? all.filter(({ name }) => names.includes(name)) : likelySheets(all);
  for (const sheet of all)
    if (sheet.name && !chosen.includes(sheet)) console.error(`The sheet “${sheet.name}” is left out.`);
  return chosen;
}

/** Prints a finding aid with the rows of a box list added, and returns the exit code. */
export async function importList(
  path: string,
  { into, profile: name, destination, sheet: names }: ImportOptions,
): Promise<number> {
  const profile = loadProfile(name, destination);
  const bytes = bytesOf({ path: into });
  const doc = bytes instanceof Refusal ? bytes : readBytes(bytes, entitiesFor(into, []));
  if (doc instanceof Refusal) throw new UsageError(asText(into, [refused(doc, doc.recoverable)]).trim());
  const habits = habitsOf(doc, profile);
  const results = (await sheetsIn(path, names)).map((sheet) => {
    const layout = guessLayout(sheet);
    layout.roles.forEach((role, column) => {
      if (cellsIn(sheet, layout.start, column).length)
        console.error(`“${itemAt(layout.headers, column).split('\n')[0]}”: ${ROLES.get(role) ?? role}`);
    });
    return complete(importingSheets([{ sheet, layout }], [], { habits, flavour: flavourOf(doc) }, new Map()));
  });
  const faults = results.flatMap((result) => result.faults);
  if (faults.length) throw new UsageError(`${path}: nothing was imported.\n${faults.join('\n')}`);
  const nodes = results.flatMap(({ components }) => components);
  if (!nodes.length) throw new UsageError(`${path} has no rows to import.`);
  const tr = runEdit(
    createState(doc),
    (made) => reshapeList({ insert: { nodes, side: 'inside' } }, habits)(made) ?? finishEdit(made, profile),
  );
  if (isDeclined(tr)) throw new UsageError(`${into}: ${tr.reason}`);
  for (const notice of results.flatMap(({ notices }) => notices)) console.error(notice);
  process.stdout.write(writeBytes(tr.doc));
  const findings = validate(tr.doc, profile);
  console.error(
    `${asText('(output)', placed(tr.doc, findings))}${countOf(
      rowsOf(tr.doc).length - rowsOf(doc).length,
      'component',
    )} added.`,
  );
  return countErrors(findings) ? EXIT.errors : EXIT.clean;
}
