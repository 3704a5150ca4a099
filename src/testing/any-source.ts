// A file of any kind, taken all the way to a finding aid, as the command line takes it.
import { habitsOf } from '../boxlist/habits.ts';
import { flavourOf } from '../document/file-facts.ts';
import { complete } from '../document/large/work.ts';
import { withoutTemplate } from '../document/prompts.ts';
import { recognizing } from '../importing/documents/recognizing.ts';
import { convertingEad3 } from '../importing/ead3/convert.ts';
import { ImportError } from '../importing/import-error.ts';
import { importedRecord } from '../importing/marc/importing.ts';
import { findingAidFrom } from '../importing/new-finding-aid.ts';
import { importingSheets } from '../importing/sheets/importing.ts';
import { guessLayout, likelySheets } from '../importing/sheets/layout.ts';
import { readSource } from '../importing/source.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { newFindingAid } from '../profiles/templates.ts';
import { openBytes } from '../xml/open.ts';
import { Refusal } from '../xml/refusal.ts';
import { writeText } from '../xml/write.ts';

function importsOf(source, style) {
  if (source.kind === 'document') return [complete(recognizing(source.document, style, new Map()))];
  if (source.kind === 'catalog')
    return source.catalog.records.filter(({ fault }) => !fault).map((one) => importedRecord(one, style, new Map()));
  const { sheets } = source.workbook;
  const chosen = likelySheets(sheets).map((sheet) => ({ sheet, layout: guessLayout(sheet) }));
  return [complete(importingSheets(chosen, sheets, style, new Map()))];
}

function fromEad3(bytes) {
  const { findingAids } = openBytes(bytes);
  if (findingAids instanceof Refusal) return [{ refusal: findingAids.message }];
  return complete(convertingEad3(findingAids)).flatMap(({ doc, wasEad3 }) => {
    if (doc instanceof Refusal) return { refusal: doc.message };
    return wasEad3 ? { xml: writeText(doc) } : [];
  });
}

/** Each finding aid that a file gives, as `{ xml }` or `{ refusal }`. The kind is an ending of a name, or `ead3`. */
export async function outcomesOf(kind, content, profileId = 'ead2002') {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  if (kind === 'ead3') return fromEad3(bytes);
  const profile = builtInProfile(profileId);
  const start = newFindingAid(profile);
  let source;
  try {
    source = await readSource(bytes, `list.${kind}`);
  } catch (error) {
    if (error instanceof ImportError) return [{ refusal: error.message }];
    throw error;
  }
  const style = { habits: habitsOf(start, profile), flavour: flavourOf(start), isNew: true };
  return importsOf(source, style).map((imported) => {
    if (imported.faults.length) return { refusal: imported.faults.join(' ') };
    const made = complete(findingAidFrom(start, imported, profile));
    return 'reason' in made ? { refusal: made.reason } : { xml: writeText(withoutTemplate(made)) };
  });
}
