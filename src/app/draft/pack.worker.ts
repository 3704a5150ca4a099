import { pack } from '../../storage/packing.ts';
import { answerWith } from '../ui/workers.ts';

answerWith(pack);
