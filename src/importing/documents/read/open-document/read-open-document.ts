import { damagedFile } from '../../../import-error.ts';
import type { SourceDocument } from '../../lines.ts';
import { layOut } from '../lay-out.ts';
import { noticesOf, type LeftOut } from '../left-out.ts';
import { childOf, readPart } from '../markup.ts';
import { runningTextsIn } from '../page-numbers.ts';
import { Flow } from './flow.ts';
import { Styles } from './styles.ts';

/** Throws an `ImportError`. */
export function readOpenDocument(zip: Uint8Array): SourceDocument {
  const content = readPart(zip, 'content.xml');
  const body = childOf(childOf(content, 'body'), 'text');
  if (!body) throw damagedFile();
  const shared = readPart(zip, 'styles.xml');
  const common = childOf(shared, 'styles');
  const leftOut = new Set<LeftOut>();
  const blocks = new Flow(new Styles(common, childOf(content, 'automatic-styles')), leftOut).blocksIn(body);
  const runningFlow = new Flow(new Styles(common, childOf(shared, 'automatic-styles')), leftOut, true);
  const running = runningTextsIn(runningFlow.blocksIn(childOf(shared, 'master-styles')));
  return { lines: layOut(blocks), isWrapped: false, ...running, notices: noticesOf(leftOut) };
}
