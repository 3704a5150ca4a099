import { writeWorkbook } from '../../../boxlist/workbooks.ts';
import { answerWith } from '../../ui/work/workers.ts';

answerWith(writeWorkbook);
