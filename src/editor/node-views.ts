import type { Node } from 'prosemirror-model';
import type { NodeView, NodeViewConstructor, ViewMutationRecord } from 'prosemirror-view';
import { plainText } from '../document/describe.ts';
import { nameOf } from '../document/element.ts';
import { kindOf, nodeType, schema } from '../document/schema.ts';
import { appearanceOf } from './appearance.ts';

/**
 * Draws any node of a finding aid. Labels are attributes that the style sheet shows, so the cursor never meets them.
 */
class PartView implements NodeView {
  readonly dom: HTMLElement;
  readonly contentDOM: HTMLElement | undefined;

  constructor(private node: Node) {
    this.dom = document.createElement(appearanceOf(node).tag);
    this.contentDOM = node.isAtom ? undefined : this.dom;
    this.draw();
  }

  update(node: Node): boolean {
    if (node.type !== this.node.type) return false;
    this.node = node;
    this.draw();
    return true;
  }

  ignoreMutation(mutation: ViewMutationRecord): boolean {
    return mutation.type === 'attributes';
  }

  private draw(): void {
    const { dom, node } = this;
    for (const [name, value] of Object.entries(appearanceOf(node).attributes)) {
      if (value === undefined) dom.removeAttribute(name);
      else if (dom.getAttribute(name) !== value) dom.setAttribute(name, value);
    }
    if (node.isLeaf && nameOf(node) === 'lb' && !dom.firstChild) dom.append(document.createElement('br'));
    if (kindOf(node) === 'entity') dom.textContent = node.isInline ? node.textContent : plainText(node);
  }
}

/** A place in the text that the app fills: the list of a component's parts, or the link to the collection. */
export interface Slot {
  readonly key: number;
  readonly dom: HTMLElement;
  /** Its position in the view. */
  readonly getPos: () => number | undefined;
}

/** A view for every node type. `onSlots` is told whenever slots appear or go. */
export function createNodeViews(onSlots: (slots: readonly Slot[]) => void): Record<string, NodeViewConstructor> {
  const views: Record<string, NodeViewConstructor> = {};
  for (const name of Object.keys(schema.nodes))
    if (name !== 'doc' && name !== 'text') views[name] = (node) => new PartView(node);
  let slots: readonly Slot[] = [];
  let keys = 0;
  views[nodeType('elision', 'blockLeaf').name] = (_node, _view, getPos) => {
    const slot = { key: keys++, dom: document.createElement('div'), getPos };
    slot.dom.dataset.family = 'slot';
    slots = [...slots, slot];
    onSlots(slots);
    return {
      dom: slot.dom,
      stopEvent: () => true,
      ignoreMutation: () => true,
      destroy: () => {
        slots = slots.filter((other) => other !== slot);
        onSlots(slots);
      },
    };
  };
  return views;
}
