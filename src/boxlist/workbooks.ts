import { itemAt } from '../document/item-at.ts';

/** A table of texts. Row n of the spreadsheet is at index n − 1. */
export interface Sheet {
  readonly name: string;
  readonly rows: readonly (readonly string[])[];
}

function cellText(value: unknown): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : value.toISOString().slice(0, 10);
  if (typeof value === 'number') return String(Number(value.toPrecision(15)));
  return typeof value === 'string' ? value : typeof value === 'boolean' ? String(value).toUpperCase() : '';
}

export async function readWorkbook(bytes: Uint8Array<ArrayBuffer>): Promise<Sheet[]> {
  const { default: read } = await import('read-excel-file/universal');
  const sheets = await read(new Blob([bytes])).catch(() => {
    throw new Error('This is not an Excel workbook that can be read. Save it as XLSX or CSV.');
  });
  return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(cellText)) }));
}

/** A workbook in which every cell is text. */
export async function writeWorkbook(rows: readonly (readonly string[])[]): Promise<Blob> {
  const { default: write } = await import('write-excel-file/universal');
  const cells = rows.map((row, index) =>
    row.map((value) => ({ value, type: String, format: '@', fontWeight: index ? undefined : ('bold' as const) })),
  );
  const columns = itemAt(rows, 0).map((heading) => ({ width: /Title|Scope|note|Restriction/.test(heading) ? 48 : 14 }));
  return write(cells, { sheet: 'Container list', stickyRowsCount: 1, columns }).toBlob();
}
