import { answerWith } from '../../ui/work/workers.ts';
import { fileFixer, type FileOrder, type FolderOrder } from './fixing-files.ts';

/** A worker serves one order, which comes with its first file. */
let fix: ReturnType<typeof fileFixer> | undefined;

answerWith(async ({ order, file }: { order: FolderOrder; file: FileOrder }) => {
  fix ??= fileFixer(order);
  return fix(file);
});
