import { itemAt } from '../document/item-at.ts';

/** A workbook in which every cell is text. */
export async function writeWorkbook(rows: readonly (readonly string[])[]): Promise<Blob> {
  const { default: write } = await import('write-excel-file/universal');
  const cells = rows.map((row, index) =>
    row.map((value) => ({ value, type: String, format: '@', fontWeight: index ? undefined : ('bold' as const) })),
  );
  const columns = itemAt(rows, 0).map((heading) => ({ width: /Title|Scope|note|Restriction/.test(heading) ? 48 : 14 }));
  return write(cells, { sheet: 'Container list', stickyRowsCount: 1, columns }).toBlob();
}
