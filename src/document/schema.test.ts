import { type NodeType, Schema } from 'prosemirror-model';
import { expect, test } from 'vitest';
import { schema } from './schema.ts';

test('each type behaves as if ProseMirror had compiled its content expression', () => {
  const specs = Object.values(schema.nodes).map(({ name, spec }) => [
    name,
    { ...spec, content: spec.holds ? `${spec.holds}*` : '' },
  ]);
  const compiled = new Schema({ nodes: Object.fromEntries(specs) });
  const traitsOf = ({ name, isLeaf, isAtom, isTextblock, inlineContent, contentMatch, schema: own }: NodeType) => ({
    name,
    flags: [isLeaf, isAtom, isTextblock, inlineContent, contentMatch.inlineContent, contentMatch.validEnd],
    holdsTwice: Object.values(own.nodes)
      .filter((type) => contentMatch.matchType(type)?.matchType(type)?.validEnd)
      .map((type) => type.name)
      .join(),
  });
  expect(Object.values(schema.nodes).map(traitsOf)).toEqual(Object.values(compiled.nodes).map(traitsOf));
  expect(traitsOf(schema.nodes.p_textblock).holdsTwice).toContain('emph_inline');
});
