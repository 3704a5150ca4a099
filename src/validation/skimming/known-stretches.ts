import { ruleOf } from '../../document/element.ts';
import { type SkimmerMaker, stretchIn } from '../../xml/reader/skim.ts';
import type { WrittenFile } from '../../xml/write.ts';
import type { Validator } from '../validator.ts';
import { Prover } from './prover.ts';

/**
 * For reading back a file that has just been written. A stretch's own nodes serve again, and so does all that is known
 * of them, if `validator` has found them valid, and their XML stands in the file unchanged and is valid there too.
 */
export const knownStretches =
  ({ stretches }: WrittenFile, validator: Validator): SkimmerMaker =>
  (text, { flavour }) => {
    const prover = new Prover(text, flavour);
    return (gap) => {
      const written = stretches.get(gap.offset);
      const known = written && validator.hasFoundValid(written.stretch) && stretchIn(text, gap.offset, written);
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
