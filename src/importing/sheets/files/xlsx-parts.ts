// The parts of an XLSX file refer to each other, and hucre unpacks a part again for each reference to it.
import { Parser } from 'htmlparser2';
import { damagedFile, ImportError } from '../../import-error.ts';
import { MAX_UNPACKED_BYTES, readZipEntries, zipSizes } from '../../zip.ts';

type Attributes = Readonly<Record<string, string | undefined>>;
/** How often each part is used, by its path. */
type Uses = Map<string, number>;

/** The workbook, its sheets, their drawings, and the pictures and charts in those. */
const LEVELS = 4;
/** To unpack a part at all is about as much work as to unpack this many bytes. */
const BYTES_PER_USE = 1000;

function add(counts: Map<string, number>, key: string, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

const relationshipsPath = (part: string): string => part.replace(/[^/]*$/, '_rels/$&.rels');

function pathOf(target: string, from: string): string {
  if (target.startsWith('/')) return target.slice(1);
  const steps = from.split('/').slice(0, -1);
  for (const step of target.split('/')) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

function eachTag(xml: Uint8Array, visit: (attributes: Attributes) => void): void {
  const parser = new Parser({ onopentag: (_, attributes) => visit(attributes) }, { xmlMode: true });
  parser.end(new TextDecoder().decode(xml));
}

/** For each of these parts that has relationships to others, the attributes of those. */
function relationshipsOf(zip: Uint8Array, parts: Iterable<string>): Map<string, Attributes[]> {
  const owners = new Map(Array.from(parts, (part) => [relationshipsPath(part), part]));
  const found = new Map<string, Attributes[]>();
  for (const [path, xml] of readZipEntries(zip, owners.keys())) {
    const relationships: Attributes[] = [];
    eachTag(xml, (attributes) => relationships.push(attributes));
    found.set(owners.get(path) ?? '', relationships);
  }
  return found;
}

/** For each of these parts, how often it mentions each id of a relationship. */
function mentionsIn(zip: Uint8Array, parts: Iterable<string>): Map<string, Map<string, number>> {
  const found = new Map<string, Map<string, number>>();
  for (const [path, xml] of readZipEntries(zip, parts)) {
    const mentions = new Map<string, number>();
    eachTag(xml, (attributes) => {
      for (const name in attributes) if (/(^|:)(id|embed)$/.test(name)) add(mentions, attributes[name] ?? '', 1);
    });
    found.set(path, mentions);
  }
  return found;
}

/**
 * The paths of a workbook's sheets. Throws an `ImportError` if two sheets are one part, or if the parts unpack to too
 * much when each is counted as often as it is used.
 */
export function checkedSheetPaths(zip: Uint8Array): Set<string> {
  const sizes = zipSizes(zip);
  const sheets = new Set<string>();
  let bytes = 0;
  let level: Uses = new Map([['', 1]]);
  for (let depth = 0; depth < LEVELS; depth++) {
    const relationships = relationshipsOf(zip, level.keys());
    // Each relationship of a sheet is followed once, whatever the sheet mentions.
    const mentions = mentionsIn(
      zip,
      [...relationships.keys()].filter((part) => !sheets.has(part)),
    );
    const next: Uses = new Map();
    for (const [part, uses] of level) {
      for (const { Id = '', Type = '', Target = '' } of relationships.get(part) ?? []) {
        const path = pathOf(Target, part);
        if (!sizes.has(path)) continue;
        add(next, path, uses * (mentions.get(part)?.get(Id) ?? 1));
        if (depth === 1 && Type.endsWith('/worksheet')) sheets.add(path);
      }
    }
    for (const [path, uses] of next) {
      if (depth === 1 && uses > 1 && sheets.has(path)) throw damagedFile();
      bytes += uses * (BYTES_PER_USE + (sizes.get(path) ?? 0) + (sizes.get(relationshipsPath(path)) ?? 0));
    }
    if (bytes > MAX_UNPACKED_BYTES)
      throw new ImportError(
        `This workbook uses its pictures, charts or comments so often that it unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 1e6} MB. Save the list as CSV, or in a workbook of its own.`,
      );
    level = next;
  }
  return sheets;
}
