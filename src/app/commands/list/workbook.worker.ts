import { readWorkbook, writeWorkbook } from '../../../boxlist/workbooks.ts';
import { answerWith } from '../../ui/workers.ts';

answerWith((content: Uint8Array<ArrayBuffer> | string[][]) =>
  Array.isArray(content) ? writeWorkbook(content) : readWorkbook(content),
);
