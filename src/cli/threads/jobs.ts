// What `check` and `convert` do with each file, on whichever thread.

import type { CheckedFile, CheckOptions } from '../check-file.ts';
import type { ConvertedFile, ConvertOptions } from '../convert-file.ts';
import type { FileTask } from '../inputs.ts';

export type Order =
  | { readonly job: 'check'; readonly options: CheckOptions }
  | { readonly job: 'convert'; readonly options: ConvertOptions };

/** Throws a `UsageError` if the options are wrong. */
export async function taskFor(order: Order): Promise<FileTask<CheckedFile | ConvertedFile>> {
  return order.job === 'check'
    ? (await import('../check-file.ts')).checkTask(order.options)
    : (await import('../convert-file.ts')).convertTask(order.options);
}
