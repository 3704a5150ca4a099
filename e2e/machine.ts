// Stand-ins for the parts of the browser that a test cannot drive: file pickers, permission prompts and a slow disk.
import type { BrowserContext, Page } from '@playwright/test';

/**
 * Lets the pickers answer with real files of the browser's private disk: Save with the name that it suggests, and Open
 * with `window.toOpen`. Each picker and each request for permission waits for `window.answering()`, if there is one.
 */
export function withPickers(context: BrowserContext) {
  return context.addInitScript(() => {
    const handleOf = async (name) => (await navigator.storage.getDirectory()).getFileHandle(name, { create: true });
    window.handleOf = handleOf;
    window.showSaveFilePicker = async ({ suggestedName }) => {
      await window.answering?.();
      return handleOf(suggestedName);
    };
    window.showOpenFilePicker = async () => [await handleOf(window.toOpen)];
    FileSystemHandle.prototype.requestPermission = async () => {
      await window.answering?.();
      return 'granted';
    };
  });
}

/** Makes pickers, prompts and each transaction of the database take up to `ms`, by seeded chance. */
export function withDelays(context: BrowserContext, seed: number, ms: number) {
  return context.addInitScript(
    ([start, most]) => {
      let state = start;
      const delay = () => {
        state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
        return (state / 2 ** 32) ** 2 * most;
      };
      window.answering = () => new Promise((done) => setTimeout(done, delay() * 3));
      // A transaction waits for the one before it, which stays open for as long as it has a request under way.
      const { transaction } = IDBDatabase.prototype;
      IDBDatabase.prototype.transaction = function (stores, ...rest) {
        const blocker = transaction.call(this, stores, 'readwrite');
        const until = Date.now() + delay();
        const keepBusy = () => {
          if (Date.now() < until) blocker.objectStore(blocker.objectStoreNames[0]).count('').onsuccess = keepBusy;
        };
        keepBusy();
        return transaction.call(this, stores, ...rest);
      };
    },
    [seed, ms],
  );
}

/** The text of a file on the private disk. A read fails while a write swaps the file in, and is then tried again. */
export function onDisk(page: Page, name: string): Promise<string> {
  return page.evaluate(async (file) => {
    for (;;) {
      try {
        return await (await (await window.handleOf(file)).getFile()).text();
      } catch (error) {
        if (!/NotReadable|NotFound/.test(error.name)) throw error;
      }
    }
  }, name);
}

export function putOnDisk(page: Page, name: string, text: string) {
  return page.evaluate(
    async ([file, content]) => {
      await new Blob([content]).stream().pipeTo(await (await window.handleOf(file)).createWritable());
      window.toOpen = file;
    },
    [name, text],
  );
}
