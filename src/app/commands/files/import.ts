import { countOf } from '../../../ead/wording.ts';
import type { Imported } from '../../../importing/imported.ts';
import { findingAidFrom } from '../../../importing/new-finding-aid.ts';
import { placing } from '../../../importing/placing.ts';
import { countComponents } from '../../../importing/result-rows.ts';
import type { Source } from '../../../importing/source.ts';
import { fileNameFollowing } from '../../../profiles/following.ts';
import { newFindingAid, templateIdOf } from '../../../profiles/templates.ts';
import type { Profile } from '../../../validation/profile/profile.ts';
import { refuseSize } from '../../../xml/read.ts';
import { closeDeskDialog, showDeskDialog, showFailure, type Given, type ImportOffer } from '../../draft/desk.ts';
import { Draft } from '../../draft/draft.ts';
import { asTurn, beginDraft, readAsTurn } from '../../draft/session.ts';
import { useSettings } from '../../draft/settings.ts';
import { bytesOf } from '../../ui/files.ts';
import { waitOn } from '../../ui/work/waiting.ts';
import { askWorker } from '../../ui/work/workers.ts';
import { showView } from '../views.ts';

/** Has a worker read a file or pasted text. Undefined if that was canceled or failed, and then the user is told why. */
export async function readAside(given: Given, signal: AbortSignal, encoding?: string): Promise<Source | undefined> {
  const worker = new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' });
  try {
    return await waitOn(
      `Reading ${given.name}`,
      (watching) => askWorker<Source>(worker, { given, encoding }, watching.signal, watching.onProgress),
      { signal },
    );
  } catch (error) {
    showFailure({ fileName: given.name, message: (error as Error).message });
    return undefined;
  }
}

export function offerImport(draft: Draft, offer: ImportOffer): void {
  draft.whenSettled(() => draft.showDialog({ name: 'import', offer }));
}

/** Reads a file, and shows what it would add to `draft`. */
export async function importInto(draft: Draft, file: File): Promise<void> {
  const given = await givenOf(file);
  const source = given && (await readAside(given, draft.signal));
  if (source) offerImport(draft, { name: file.name, source, given });
}

/** Reads a file or pasted text, and shows the finding aid that it would make. Only a document never goes `into` a draft. */
export function importAsNew(given: Given, into: Draft | null = null): Promise<void> {
  return asTurn(async (signal) => {
    const source = await readAside(given, signal);
    if (!source) return;
    const offer = { name: given.name, source, given };
    if (into && source.kind !== 'document') offerImport(into, offer);
    else showDeskDialog({ name: 'import', offer });
  });
}

/** Undefined if the file is too large to be read at all. Then the user is told. */
export async function givenOf(file: File): Promise<Given | undefined> {
  const tooLarge = refuseSize(file.size);
  if (tooLarge) showFailure({ fileName: file.name, message: tooLarge.message });
  return tooLarge ? undefined : { name: file.name, bytes: await bytesOf(file) };
}

/** Adds what was imported to `draft`, as one undo step. Says whether it did. */
export async function addImported(draft: Draft, imported: Imported): Promise<boolean> {
  const { list, profile } = draft;
  const at = draft.screen.getState().view === 'list' ? list.rows.get(list.store.getState().root)?.pos : undefined;
  const result = await draft.workOn('Importing', (doc) => placing(doc, imported, { profile, at }));
  if (!result) return false;
  if ('reason' in result) {
    draft.notify(result.reason);
    return false;
  }
  list.quietly(() => draft.replaceDocument(result, noticeOfImport(imported)));
  list.refreshColumns();
  showView(draft, imported.components.length ? 'list' : 'write');
  return true;
}

function noticeOfImport(imported: Imported): string {
  const { notes, components, statements, fillsGaps } = imported;
  if (statements ?? fillsGaps) return fillsGaps ? 'Filled in from the catalog record.' : 'Imported the catalog record.';
  const parts = [
    notes.length > 0 && countOf(notes.length, 'note'),
    components.length > 0 && countOf(countComponents(imported), 'component'),
  ];
  return `Imported ${parts.filter(Boolean).join(' and ') || 'the overview'}.`;
}

/** Begins a draft from the profile's template, with the import as its first step. */
export async function beginImported(offer: ImportOffer, imported: Imported, profile: Profile): Promise<void> {
  const template = newFindingAid(profile, useSettings.getState().repository);
  await readAsTurn('Making the finding aid', findingAidFrom(template, imported, profile), async (result) => {
    if ('reason' in result) return showFailure({ fileName: offer.name, message: result.reason });
    closeDeskDialog();
    await beginDraft(template, fileNameFollowing(template, profile), {
      profile,
      template: templateIdOf(profile),
      firstStep: { doc: result, notice: noticeOfImport(imported) },
    });
  });
}
