import { Schema, type Node, type NodeSpec, type NodeType } from 'prosemirror-model';
import { GRAMMAR, isComponentName, type ElementRule } from '../ead/grammar.ts';

/**
 * One ProseMirror node cannot mix inline and block children, and EAD does, so an element has a node type for each
 * shape that it can take. `container` holds blocks, `textblock` and `inline` hold inline nodes, the leaves nothing.
 */
export type Shape = 'container' | 'textblock' | 'inline' | 'blockLeaf' | 'inlineLeaf';

export type Kind = 'element' | 'run' | 'comment' | 'instruction' | 'entity' | 'cdata' | 'text' | 'other';

const SHAPES: Readonly<Record<Shape, NodeSpec>> = {
  container: { group: 'block', content: 'block*' },
  textblock: { group: 'block', content: 'inline*' },
  inline: { group: 'inline', inline: true, content: 'inline*' },
  blockLeaf: { group: 'block' },
  inlineLeaf: { group: 'inline', inline: true },
};

// An element that should be empty still needs somewhere to keep what an invalid file puts in it.
const SHAPES_BY_CONTENT: Readonly<Record<ElementRule['holds'], readonly Shape[]>> = {
  elements: ['container', 'inline'],
  text: ['textblock', 'container', 'inline'],
  empty: ['blockLeaf', 'inlineLeaf', 'textblock', 'inline'],
};

function family(name: string): string {
  if (isComponentName(name)) return 'component';
  return GRAMMAR.has(name) ? name : 'unknown';
}

/**
 * `spec` with every property present, in one order. `kindOf` is the most called function of a check, and JavaScript
 * engines read a property faster from objects that are all laid out alike. A property that is not listed here is dropped.
 */
function uniform(spec: NodeSpec): NodeSpec {
  return {
    kind: (spec.kind as Kind | undefined) ?? 'other',
    stepName: (spec.stepName as string | undefined) ?? '',
    group: spec.group ?? '',
    content: spec.content ?? '',
    inline: spec.inline ?? false,
    atom: spec.atom ?? false,
    selectable: spec.selectable ?? true,
    whitespace: spec.whitespace ?? 'normal',
    attrs: spec.attrs ?? {},
  };
}

function nodeSpecs(): Record<string, NodeSpec> {
  const spelling = { default: {} };
  const specs: Record<string, NodeSpec> = { doc: { content: 'block*', attrs: { file: { default: null } } } };
  const add = (name: string, shapes: readonly Shape[], spec: NodeSpec): void => {
    for (const shape of shapes) specs[`${name}_${shape}`] = { ...SHAPES[shape], whitespace: 'pre', ...spec };
  };
  const element = { kind: 'element', attrs: { name: {}, attributes: { default: [] }, spelling } };
  for (const rule of GRAMMAR.values()) {
    const stepName = isComponentName(rule.name) ? 'c' : rule.name;
    add(family(rule.name), SHAPES_BY_CONTENT[rule.holds], { ...element, stepName });
  }
  add('unknown', SHAPES_BY_CONTENT.text, element);
  // Text that has no element of its own: the prose around a list in a paragraph, or words where none belong.
  add('run', ['textblock'], { kind: 'run', attrs: { spelling } });
  add('comment', ['blockLeaf', 'inlineLeaf'], { kind: 'comment', attrs: { text: {}, spelling } });
  add('instruction', ['blockLeaf', 'inlineLeaf'], { kind: 'instruction', attrs: { text: {}, spelling } });
  // A CDATA section without text. One with text is part of that text's spelling.
  add('cdata', ['inlineLeaf'], { kind: 'cdata', attrs: { raw: {} } });
  // A reference holds what its entity stands for, but is edited and written as one piece.
  add('entity', ['container', 'inline'], { kind: 'entity', atom: true, attrs: { name: {}, status: {}, spelling } });
  // Stands in a view for a stretch of the document that the view does not hold. Never part of a finding aid.
  add('elision', ['blockLeaf'], { selectable: false, attrs: { of: {} } });
  specs.text = { group: 'inline', kind: 'text' };
  return Object.fromEntries(Object.entries(specs).map(([name, spec]) => [name, uniform(spec)]));
}

/** Permissive on purpose: it holds any XML. What EAD allows is up to the commands and the validator. */
export const schema: Schema = new Schema({ nodes: nodeSpecs() });

/** The types of each element by their shapes, which is quicker than by their names. Unknown elements are under ''. */
const TYPES: ReadonlyMap<string, Partial<Record<Shape, NodeType>>> = new Map(
  ['', ...GRAMMAR.keys()].map((name) => {
    const types = Object.keys(SHAPES).map((shape) => [shape, schema.nodes[`${family(name)}_${shape}`]] as const);
    return [name, Object.fromEntries(types)];
  }),
);

export function elementType(name: string, shape: Shape): NodeType {
  return TYPES.get(GRAMMAR.has(name) ? name : '')?.[shape] ?? nodeType(family(name), shape);
}

export function nodeType(name: string, shape: Shape): NodeType {
  const type = schema.nodes[`${name}_${shape}`];
  if (!type) throw new RangeError(`${name} cannot take the shape ${shape}`);
  return type;
}

export function kindOf(node: Node): Kind {
  return node.type.spec.kind as Kind;
}

/** The name by which a selector knows an element of EAD: its own, or `c` for any component. '' for any other node. */
export function eadStepName(node: Node): string {
  return node.type.spec.stepName as string;
}
