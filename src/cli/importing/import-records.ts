import { countOf } from '../../ead/wording.ts';
import { canImport, captionOf, obstacleIn, otherKindOf } from '../../importing/marc/kinds.ts';
import type { MarcRecord } from '../../importing/marc/record.ts';
import { UsageError } from '../exit.ts';

interface RecordOptions {
  readonly record?: number;
  readonly out?: string;
  readonly into?: string;
}

/** A record, with its number in the file if that has several. */
interface Chosen {
  readonly record: MarcRecord;
  readonly number: number | undefined;
}

const MOST_LISTED = 50;

function listOf(records: readonly MarcRecord[]): string {
  const lines = records.slice(0, MOST_LISTED).map((record, index) => {
    const { title, creator, number } = captionOf(record);
    const details = [otherKindOf(record), creator, number].filter(Boolean).join('; ');
    return `${String(index + 1).padStart(4)}  ${title}${details && ` (${details})`}`;
  });
  const more =
    records.length > MOST_LISTED ? [`      and ${countOf(records.length - MOST_LISTED, 'more record')}`] : [];
  return [...lines, ...more].join('\n');
}

/** The records to import: the one that was asked for, the only one that can be, or with `--out` all that can. */
export function chosenRecords(path: string, records: readonly MarcRecord[], options: RecordOptions): Chosen[] {
  const all = records.map((record, index) => ({ record, number: records.length > 1 ? index + 1 : undefined }));
  const holds = `${path} holds ${countOf(records.length, 'record')}`;
  if (options.record !== undefined) {
    const chosen = all[options.record - 1];
    if (!chosen) throw new UsageError(`${holds}, so there is no record ${options.record}.\n${listOf(records)}`);
    const obstacle = obstacleIn(chosen.record, `Record ${options.record}`);
    if (obstacle) throw new UsageError(`${path}: ${obstacle} Nothing was imported.`);
    return [chosen];
  }
  const usable = all.filter(({ record }) => canImport(record));
  // A damaged record may be the one that was meant, so its neighbor is not taken in its place.
  const isSeveral = usable.length > 1 || records.some(({ fault }) => fault);
  if (isSeveral && (options.out === undefined || options.into !== undefined)) {
    const orAll = options.into === undefined ? ', or write them all with --out and a folder' : '';
    throw new UsageError(`${holds}. Choose one with --record and its number${orAll}.\n${listOf(records)}`);
  }
  for (const { record, number } of all) {
    const obstacle = obstacleIn(record, `Record ${number}`);
    if (obstacle) console.error(`${path}: ${obstacle} It was not imported.`);
  }
  return usable;
}
