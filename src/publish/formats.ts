import type { Node } from 'prosemirror-model';
import { writingCsv } from '../boxlist/exporting.ts';
import { rowsOf } from '../boxlist/rows.ts';
import { atOnce, type Work } from '../document/large/work.ts';
import type { Profile } from '../validation/profile/profile.ts';
import { dublinCore } from './dublin-core.ts';
import { writingLabels } from './labels.ts';
import { marcXml } from './marc/record.ts';
import { writingPage } from './page/page.ts';

export interface FormatOptions {
  readonly hideRepeats?: boolean;
  readonly display?: Profile['display'];
  /** `labels` is the id of a sheet of labels, and `skip` the number of labels already used on the first sheet. */
  readonly labels?: string;
  readonly skip?: number;
  /** The boxes to make labels for, such as "19-20". All, if it is blank. */
  readonly boxes?: string;
}

export interface Format {
  readonly label: string;
  readonly help: string;
  readonly extension: string;
  readonly type: string;
  /** The format is for readers, and so never has staff-only material. */
  readonly isPublic: boolean;
  /** What it makes a label for, if it is a sheet of labels. */
  readonly labelKind?: 'box' | 'folder';
  readonly write: (doc: Node, options: FormatOptions) => Work<string>;
}

const PAGE = { extension: 'html', type: 'text/html' };
const RECORD = { extension: 'xml', type: 'application/xml', isPublic: true };
const PRINTING = 'Open the file and print it at 100%, without margins.';

/** What can be made besides EAD, by the names that `--to` takes. */
export const FORMATS: Readonly<Record<string, Format | undefined>> = {
  html: {
    ...PAGE,
    label: 'Web page, or PDF',
    help: 'One file that needs nothing else. For a PDF, open it and print it.',
    isPublic: true,
    write: writingPage,
  },
  marcxml: {
    ...RECORD,
    label: 'MARCXML record',
    help: 'A catalog record of the collection, for a cataloger to review.',
    write: (doc) => atOnce(() => marcXml(doc)),
  },
  dc: {
    ...RECORD,
    label: 'Dublin Core record',
    help: 'The collection as oai_dc, for harvesters and digital libraries.',
    write: (doc) => atOnce(() => dublinCore(doc)),
  },
  csv: {
    extension: 'csv',
    type: 'text/csv',
    label: 'Container list as CSV',
    help: 'A row for each component.',
    isPublic: false,
    write: (doc) => writingCsv(rowsOf(doc), doc),
  },
  'box-labels': {
    ...PAGE,
    label: 'Box labels',
    help: PRINTING,
    isPublic: false,
    labelKind: 'box',
    write: (doc, { labels = 'avery-5164', skip, boxes }) => writingLabels(doc, 'box', labels, skip, boxes),
  },
  'folder-labels': {
    ...PAGE,
    label: 'Folder labels',
    help: PRINTING,
    isPublic: false,
    labelKind: 'folder',
    write: (doc, { labels = 'avery-5160', skip, boxes }) => writingLabels(doc, 'folder', labels, skip, boxes),
  },
};
