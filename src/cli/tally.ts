import { reportCsv, type FileOutcome } from '../cleanup/folder-report.ts';
import { countOf } from '../ead/wording.ts';
import { EXIT } from './exit.ts';
import type { Input } from './inputs.ts';
import { refuseOverwriting, writeOutput } from './outputs.ts';

/** The progress of a run over several files, and the table of how they fared. All of it goes to standard error. */
export class Tally {
  readonly outcomes: FileOutcome[] = [];
  private noted = 0;

  constructor(
    private readonly inputs: readonly Input[],
    private readonly report: string | undefined,
  ) {
    if (report !== undefined) refuseOverwriting(inputs)(report);
  }

  /** Says that a file has had its turn, and what there was to say of it. */
  note({ path }: Input, told: string): void {
    const progress = this.inputs.length > 1 ? `[${++this.noted}/${this.inputs.length}] ${path}\n` : '';
    if (progress || told) process.stderr.write(progress + told);
  }

  /** Prints the table, and returns the exit code. */
  finish(): number {
    const { outcomes, report } = this;
    const sum = (key: 'errors' | 'warnings'): number => outcomes.reduce((total, outcome) => total + outcome[key], 0);
    const row = (cells: readonly (string | number)[], status: string, file: string): string =>
      `${cells.map((cell) => String(cell).padStart(8)).join(' ')}  ${status.padEnd(14)}  ${file}`;
    if (outcomes.length > 1) {
      const rows = outcomes.map(({ errors, warnings, fixes, status, file }) =>
        row([errors, warnings, fixes], status, file),
      );
      console.error(['', row(['Errors', 'Warnings', 'Fixes'], 'Status', 'File'), ...rows].join('\n'));
    }
    console.error(
      `${countOf(outcomes.length, 'file')}: ${countOf(sum('errors'), 'error')}, ${countOf(sum('warnings'), 'warning')}.`,
    );
    if (report !== undefined) writeOutput(report, reportCsv(outcomes));
    if (outcomes.some(({ status }) => status === 'not opened')) return EXIT.unusable;
    return sum('errors') ? EXIT.errors : EXIT.clean;
  }
}
