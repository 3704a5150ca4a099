import { ruleOf } from '../../document/element.ts';
import { type SkimmerMaker, stretchIn } from '../../xml/reader/skim.ts';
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
      const known = stretchIn(text, gap.offset, stretches.get(gap.offset));
      if (!known) return undefined;
      let { offset } = gap;
      for (const node of known.nodes) {
        const proof = prover.prove({ ...gap, offset });
        if (!proof || proof.rule !== ruleOf(node)) return undefined;
        offset = proof.end;
      }
      return offset === known.end ? known : undefined;
    };
  };
