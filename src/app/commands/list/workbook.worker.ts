import { writeWorkbook } from '../../../boxlist/workbooks.ts';
import { answerWith } from '../../ui/workers.ts';

answerWith(writeWorkbook);
