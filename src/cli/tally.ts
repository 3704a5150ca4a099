import { reportCsv, type FileOutcome } from '../cleanup/folder-report.ts';
import { countOf } from '../ead/wording.ts';
import { refuseOverwriting, type Input } from './inputs.ts';
import { writeOutput } from './outputs.ts';

/** The progress of a run over several files, and the table of how they fared. All of it goes to standard error. */
export class Tally {
  readonly outcomes: FileOutcome[] = [];
  private started = 0;

  constructor(
    private readonly inputs: readonly Input[],
    private readonly report: string | undefined,
  ) {
    if (report !== undefined) refuseOverwriting(inputs)(report);
  }

  start({ path }: Input): void {
    if (this.inputs.length > 1) console.error(`[${++this.started}/${this.inputs.length}] ${path}`);
  }

  finish(): void {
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
  }
}
