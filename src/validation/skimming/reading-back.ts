import type { Node } from 'prosemirror-model';
import { ruleOf } from '../../document/element.ts';
import { type Encoding, fileOf } from '../../document/file-facts.ts';
import { stage, type Work } from '../../document/large/work.ts';
import type { Flavour } from '../../ead/flavour.ts';
import type { EntityLoader } from '../../xml/entities.ts';
import { FORBIDDEN, readingText } from '../../xml/read.ts';
import type { Gap, Skimmer, WrittenStretch } from '../../xml/reader/skim.ts';
import { Refusal } from '../../xml/refusal.ts';
import type { WrittenFile } from '../../xml/write.ts';
import type { Validator } from '../validator.ts';
import { Prover } from './prover.ts';

/** Stands for a stretch in the text that is read. */
const STAND_IN = '<!---->';

interface Abridged {
  readonly text: string;
  /** Gives the reader a stretch's own nodes for its stand-in. */
  readonly skimmer: Skimmer;
  /** Where the reader has taken each of them. */
  readonly gaps: ReadonlyMap<WrittenStretch, Gap>;
}

function abridged({ pieces, stretches }: WrittenFile, spared: ReadonlySet<WrittenStretch>): Abridged {
  const places = new Map<number, WrittenStretch>();
  let offset = 0;
  let length = 0;
  const kept = pieces.map((piece) => {
    const written = stretches.get(offset);
    const isSpared = written && spared.has(written);
    if (isSpared) places.set(length, written);
    offset += piece.length;
    length += isSpared ? STAND_IN.length : piece.length;
    return isSpared ? STAND_IN : piece;
  });
  const gaps = new Map<WrittenStretch, Gap>();
  const skimmer: Skimmer = (gap) => {
    const written = places.get(gap.offset);
    if (written) gaps.set(written, gap);
    return written && { nodes: written.stretch.nodes, end: gap.offset + STAND_IN.length };
  };
  return { text: kept.join(''), skimmer, gaps };
}

/** Whether the XML of a stretch is valid at `gap`, and has the elements that its nodes are. */
function isProved({ stretch, text }: WrittenStretch, gap: Gap, prover: Prover): boolean {
  if (FORBIDDEN.test(text)) return false;
  prover.turnTo(text);
  let offset = 0;
  for (const node of stretch.nodes) {
    const proof = prover.prove({ ...gap, offset });
    if (!proof || proof.rule !== ruleOf(node)) return false;
    offset = proof.end;
  }
  return offset === text.length;
}

/** Those of the stretches that are `known` to be valid at their gaps, or can be proved so. */
function* proving(
  gaps: Abridged['gaps'],
  flavour: Flavour,
  known: ReadonlySet<WrittenStretch>,
): Work<Set<WrittenStretch>> {
  const prover = new Prover(flavour);
  const proved = new Set<WrittenStretch>();
  for (const [written, gap] of gaps) {
    if (known.has(written) || isProved(written, gap, prover)) proved.add(written);
    yield proved.size / gaps.size;
  }
  return proved;
}

/**
 * Reads a file that has just been written. A stretch's own nodes serve again, and so does all that is known of them, if
 * `validator` has found them valid and their XML is valid in this file too. Only the rest of the text is put together
 * and read. If a stretch fails its proof, the reading is repeated with that stretch in it.
 */
export function* readingBack(
  written: WrittenFile,
  encoding: Encoding,
  loader: EntityLoader,
  validator: Validator,
): Work<Node | Refusal> {
  let spared = new Set([...written.stretches.values()].filter(({ stretch }) => validator.hasFoundValid(stretch)));
  let proved = new Set<WrittenStretch>();
  for (;;) {
    const { text, skimmer, gaps } = abridged(written, spared);
    const doc = yield* stage(
      0,
      0.5,
      readingText(text, encoding, loader, () => skimmer),
    );
    // A refusal names its place, and so must come from the whole text.
    proved = doc instanceof Refusal ? new Set() : yield* stage(0.5, 1, proving(gaps, fileOf(doc).flavour, proved));
    if (proved.size === spared.size) return doc;
    spared = proved;
  }
}
