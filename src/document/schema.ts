import { ContentMatch, Schema, type Node, type NodeSpec, type NodeType } from 'prosemirror-model';
import { GRAMMAR, isComponentName, type ElementRule } from '../ead/grammar.ts';

/**
 * One ProseMirror node cannot mix inline and block children, and EAD does, so an element has a node type for each
 * shape that it can take. `container` holds blocks, `textblock` and `inline` hold inline nodes, the leaves nothing.
 */
export type Shape = 'container' | 'textblock' | 'inline' | 'blockLeaf' | 'inlineLeaf';

export type Kind = 'element' | 'run' | 'comment' | 'instruction' | 'entity' | 'cdata' | 'text' | 'other';

const SHAPES: Readonly<Record<Shape, NodeSpec>> = {
  container: { group: 'block', holds: 'block' },
  textblock: { group: 'block', holds: 'inline' },
  inline: { group: 'inline', inline: true, holds: 'inline' },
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
 * The spec of a node of some `shape`, with every property present, in one order. `kindOf` is the most called function
 * of a check, and JavaScript engines read a property faster from objects that are all laid out alike.
 */
function uniform(shape: NodeSpec, own: NodeSpec, whitespace: NodeSpec['whitespace'] = 'normal'): NodeSpec {
  return {
    group: shape.group ?? '',
    holds: (shape.holds as string | undefined) ?? '',
    inline: shape.inline ?? false,
    kind: (own.kind as Kind | undefined) ?? 'other',
    stepName: (own.stepName as string | undefined) ?? '',
    atom: own.atom ?? false,
    selectable: own.selectable ?? true,
    attrs: own.attrs ?? {},
    whitespace,
  };
}

function nodeSpecs(): Record<string, NodeSpec> {
  const spelling = { default: {} };
  const specs: Record<string, NodeSpec> = {
    doc: uniform({ holds: 'block' }, { attrs: { file: { default: null } } }),
  };
  const add = (name: string, shapes: readonly Shape[], own: NodeSpec): void => {
    for (const shape of shapes) specs[`${name}_${shape}`] = uniform(SHAPES[shape], own, 'pre');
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
  specs.text = uniform({ group: 'inline' }, { kind: 'text' });
  return specs;
}

const PlainMatch = ContentMatch as unknown as new (validEnd: boolean) => ContentMatch & { next: unknown[] };

/**
 * Lets each type hold any number of nodes of the group that its spec `holds`, as the expression `block*` would.
 * ProseMirror takes time by the square of the number of types to compile such an expression, at every start.
 */
function withContentRules(made: Schema): Schema {
  const types = Object.values(made.nodes);
  for (const group of ['block', 'inline']) {
    const match = new PlainMatch(true);
    for (const type of types) {
      if (type.spec.group === group) match.next.push({ type, next: match });
      if (type.spec.holds !== group) continue;
      type.contentMatch = match;
      type.inlineContent = group === 'inline';
    }
  }
  return made;
}

/** Permissive on purpose: it holds any XML. What EAD allows is up to the commands and the validator. */
export const schema: Schema = withContentRules(new Schema({ nodes: nodeSpecs() }));

/** The types that each element has had so far, by their shapes, which is quicker than by their names. */
const knownTypes = new Map<string, Partial<Record<Shape, NodeType>>>();

export function elementType(name: string, shape: Shape): NodeType {
  if (!GRAMMAR.has(name)) return nodeType('unknown', shape);
  let types = knownTypes.get(name);
  if (!types) {
    types = Object.fromEntries(Object.keys(SHAPES).map((key) => [key, schema.nodes[`${family(name)}_${key}`]]));
    knownTypes.set(name, types);
  }
  return types[shape] ?? nodeType(family(name), shape);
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
