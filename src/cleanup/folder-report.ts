import Papa from 'papaparse';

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
}

export function outcomeOf(
  file: string,
  findings: readonly { severity: string; message: string }[],
  fixes: number = 0,
): FileOutcome {
  const errors = findings.filter(({ severity }) => severity === 'error');
  const warnings = findings.filter(({ severity }) => severity === 'warning').length;
  const status = errors.length ? (fixes ? 'needs a person' : 'has errors') : fixes ? 'fixed' : 'valid';
  return { file, status, errors: errors.length, warnings, fixes, detail: errors[0]?.message ?? '' };
}

export const notOpened = (file: string, detail: string): FileOutcome => ({
  file,
  status: 'not opened',
  errors: 1,
  warnings: 0,
  fixes: 0,
  detail,
});

/** A CSV file that Excel opens as UTF-8, and in which no cell is a formula. */
export function reportCsv(outcomes: readonly FileOutcome[]): string {
  const fields = ['File', 'Status', 'Errors', 'Warnings', 'Fixes', 'First error'];
  const data = outcomes.map(({ file, status, errors, warnings, fixes, detail }) => [
    file,
    status,
    errors,
    warnings,
    fixes,
    detail,
  ]);
  return `\uFEFF${Papa.unparse({ fields, data }, { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}
