import { ruleOf } from '../../document/element.ts';
import type { SkimmerMaker } from '../../xml/reader/skim.ts';
import type { WrittenFile } from '../../xml/write.ts';
import { Prover } from './prover.ts';

/**
 * For reading back a file that has just been written. Where the XML of a stretch stands in it unchanged, and is valid
 * there, the stretch's own nodes serve again, and so does all that is known of them.
 */
export const knownStretches =
  ({ stretches }: WrittenFile): SkimmerMaker =>
  (text, { flavour }) => {
    const prover = new Prover(text, flavour);
    return (gap) => {
      const known = stretches.get(gap.offset);
      if (!known || text.slice(gap.offset, gap.offset + known.text.length) !== known.text) return undefined;
      const { nodes } = known.stretch;
      let { offset } = gap;
      for (const node of nodes) {
        const proof = prover.prove({ ...gap, offset });
        if (!proof || proof.rule !== ruleOf(node)) return undefined;
        offset = proof.end;
      }
      return offset === gap.offset + known.text.length ? { nodes, end: offset } : undefined;
    };
  };
