import type { Node } from 'prosemirror-model';
import { csvOf } from '../boxlist/exporting.ts';
import { rowsOf } from '../boxlist/rows.ts';

export interface Format {
  readonly extension: string;
  readonly write: (doc: Node) => string;
}

/** What `--to` can make besides EAD. */
export const FORMATS: Readonly<Record<string, Format | undefined>> = {
  csv: { extension: 'csv', write: (doc) => csvOf(rowsOf(doc)) },
};
