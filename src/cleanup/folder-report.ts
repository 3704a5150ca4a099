import Papa from 'papaparse';
import { itemAt } from '../document/item-at.ts';
import { countOf } from '../ead/wording.ts';

/** How one file of many fared. */
export interface FileOutcome {
  readonly file: string;
  readonly status: 'valid' | 'has errors' | 'fixed' | 'needs a person' | 'not opened';
  readonly errors: number;
  readonly warnings: number;
  /** The number of repairs and fixes that were made. */
  readonly fixes: number;
  /** The first error, or why the file was not opened. */
  readonly detail: string;
  /** Each kind of error that is left, with how often. */
  readonly left: readonly string[];
}

export function outcomeOf(
  file: string,
  findings: readonly { severity: string; rule: string; message: string }[],
  fixes: number = 0,
): FileOutcome {
  const errors = findings.filter(({ severity }) => severity === 'error');
  const warnings = findings.filter(({ severity }) => severity === 'warning').length;
  const status = errors.length ? (fixes ? 'needs a person' : 'has errors') : fixes ? 'fixed' : 'valid';
  const left = [...Map.groupBy(errors, ({ rule }) => rule).values()].map((alike) => {
    const { message } = itemAt(alike, 0);
    return alike.length > 1 ? `${message} (${countOf(alike.length, 'place')})` : message;
  });
  return { file, status, errors: errors.length, warnings, fixes, detail: errors[0]?.message ?? '', left };
}

export const notOpened = (file: string, detail: string): FileOutcome => ({
  file,
  status: 'not opened',
  errors: 1,
  warnings: 0,
  fixes: 0,
  detail,
  left: [detail],
});

/** A CSV file that Excel opens as UTF-8, and in which no cell is a formula. */
export function reportCsv(outcomes: readonly FileOutcome[]): string {
  const fields = ['File', 'Status', 'Errors', 'Warnings', 'Fixes', 'First error', 'Needs a person'];
  const data = outcomes.map(({ file, status, errors, warnings, fixes, detail, left }) => [
    file,
    status,
    errors,
    warnings,
    fixes,
    detail,
    left.join('\n'),
  ]);
  return `\uFEFF${Papa.unparse({ fields, data }, { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}
