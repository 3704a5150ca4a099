import type { Node } from 'prosemirror-model';
import type { Flavour } from '../../ead/flavour.ts';
import { ruleNamed } from '../../ead/grammar.ts';
import { createFilled } from '../create.ts';
import { isBlank } from '../describe.ts';
import { isElement, nameOf, ruleOf, textNodes, withContent } from '../element.ts';
import { placeFor } from '../fit.ts';
import { itemAt } from '../item-at.ts';
import { matchesStep, parseSelector, type Path } from '../selector.ts';
import { withPhraseAppended } from '../title-dates.ts';
import { asBlocks, withBlocks } from './mixed.ts';

/** `node` with `text` in its first line, or in the phrase that is all of that line. */
export function withText(node: Node, text: string): Node {
  const index = node.children.findIndex((child) => isElement(child) && nameOf(child) !== 'head');
  if (index >= 0 && (!node.inlineContent || node.childCount === 1))
    return withContent(node, node.children.with(index, withText(node.child(index), text)));
  return node.inlineContent ? withContent(node, textNodes(text)) : node;
}

function withChild(parent: Node, child: Node): Node {
  if (ruleOf(parent)?.holds === 'text') {
    if (child.isBlock) return withBlocks(parent, [...asBlocks(parent), child]);
    const [run, ...rest] = asBlocks(parent);
    return parent.inlineContent
      ? withPhraseAppended(parent, child)
      : run?.inlineContent
        ? withContent(parent, [withPhraseAppended(run, child), ...rest])
        : parent;
  }
  const last = parent.children.findLastIndex((other) => nameOf(other) === nameOf(child));
  const list = parent.children.findIndex((other) => nameOf(other) === 'dsc');
  const index = placeFor(parent, nameOf(child), last >= 0 ? last + 1 : list >= 0 ? list : undefined);
  return index === undefined ? parent : withContent(parent, parent.children.toSpliced(index, 0, child));
}

/**
 * `node` with a new element at the end of `path`, holding `text`. The elements on the way are used where they exist
 * and made where they do not. It is `node` itself if the grammar has no room.
 */
export function withPath(node: Node, path: Path, text: string, flavour: Flavour): Node {
  const [step, ...rest] = path;
  if (!step) return text ? withText(node, text) : node;
  const index = rest.length ? node.children.findIndex((child) => matchesStep(child, step)) : -1;
  if (index >= 0) {
    const changed = withPath(node.child(index), rest, text, flavour);
    return changed === node.child(index) ? node : withContent(node, node.children.with(index, changed));
  }
  const name = step.names.find((candidate) => ruleOf(node)?.allows(candidate));
  const viaParagraph = ruleOf(node)?.allows('p') && step.names.some((inner) => ruleNamed('p').allows(inner));
  if (!name) return viaParagraph ? withPath(node, [...parseSelector('p').flat(), ...path], text, flavour) : node;
  const inline = node.isInline || (ruleOf(node)?.holds === 'text' && ruleNamed(name).holds !== 'elements');
  const fresh = createFilled(name, { flavour, inline, attributes: step.attributes }, node);
  if (!rest.length) return withChild(node, withPath(fresh, rest, text, flavour));
  // Leave out the new element's usual starting children if it is valid with only the requested path in it.
  const bare = withPath(withContent(fresh, []), rest, text, flavour);
  const complete = ruleNamed(name).model.accepts(bare.children.filter(isElement).map(nameOf));
  const reused = fresh.children.findIndex(
    (child) => rest.length === 1 && matchesStep(child, itemAt(rest, 0)) && isBlank(child),
  );
  if (complete && bare.childCount) return withChild(node, bare);
  return withChild(
    node,
    reused < 0
      ? withPath(fresh, rest, text, flavour)
      : withContent(fresh, fresh.children.with(reused, withText(fresh.child(reused), text))),
  );
}
