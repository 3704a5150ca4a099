import { pack } from '../../storage/packing.ts';
import { answerWith } from '../stores/aside.ts';

answerWith(pack);
