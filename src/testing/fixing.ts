import { transform } from '../cleanup/pipeline.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { openBytes } from '../xml/open.ts';
import { Refusal } from '../xml/refusal.ts';
import { writeText } from '../xml/write.ts';

export const toBytes = (xml) => (typeof xml === 'string' ? new TextEncoder().encode(xml) : xml);

/** What `convert --fix` makes of a file: the text of each finding aid, or a refusal. */
export function fixedAll(xml, { to, ...options } = {}) {
  const { findingAids } = openBytes(toBytes(xml), options);
  if (findingAids instanceof Refusal) return [findingAids];
  return findingAids.map(({ doc }) => {
    const result =
      doc instanceof Refusal
        ? doc
        : transform(doc, { profile: builtInProfile('ead2002'), fix: true, to, apply: [] }, () => {});
    return result instanceof Refusal ? result : writeText(result);
  });
}

export function fixed(xml, options) {
  const [result] = fixedAll(xml, options);
  if (result instanceof Refusal) throw result;
  return result;
}
