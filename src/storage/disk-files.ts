import { database, type DiskFile } from './database.ts';

/** The file on disk that a draft was last read from or saved to. Undefined if there is none, or it cannot be read. */
export async function readDiskFile(id: string): Promise<DiskFile | undefined> {
  try {
    return await (await database()).get('disk', id);
  } catch {
    return undefined;
  }
}

export async function writeDiskFile(id: string, disk: DiskFile): Promise<void> {
  try {
    await (await database()).put('disk', disk, id);
  } catch {
    // Nothing is lost: after a reload, Save asks for the file again.
  }
}
