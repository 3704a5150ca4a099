import type { Node } from 'prosemirror-model';
import type { Transaction } from 'prosemirror-state';
import { isDateElement } from '../../description/dates/dates.ts';
import { withLanguageFollowed } from '../../description/languages.ts';
import { withDateFilled, withDateFollowed } from '../../description/dates/normal-dates.ts';
import { asSeenBy, OUTSIDE, type Surroundings, within } from '../../description/surroundings.ts';
import { rootOf } from '../../document/describe.ts';
import { withPath } from '../../document/edits/adding.ts';
import { VERBATIM } from '../../document/edits/marks.ts';
import { differingChildren, setRoot } from '../../document/edits/rebuild.ts';
import {
  isComponent,
  isElement,
  nameOf,
  reshape,
  ruleOf,
  spellingOf,
  withContent,
  withSpelling,
} from '../../document/element.ts';
import { flavourOf } from '../../document/file-facts.ts';
import { faultsIn } from '../../document/fit.ts';
import { itemAt } from '../../document/item-at.ts';
import { containingMarkup } from '../../document/large/containing.ts';
import { isLarge } from '../../document/large/stretches.ts';
import { complete, type Work } from '../../document/large/work.ts';
import { parseSelector, select, valueOf } from '../../document/selector.ts';
import type { Flavour } from '../../ead/flavour.ts';
import { headingFor, infer } from './infer.ts';
import { withValue } from './link-attributes.ts';
import type { Place } from './matcher.ts';
import { firstOutOfOrder, inOrder } from './rules/ordering.ts';
import type { Profile } from './profile.ts';
import type { RuleOfKind } from './rule.ts';

/** Attributes that are derived from the text as it is typed. `withDateFollowed` does the same for dates. */
const FROM_TEXT = /^(langcode|scriptcode)$/;

const CHILDREN_BETWEEN_PAUSES = 50;

const hasFresh = containingMarkup((node) => spellingOf(node).fresh === true);

class Finisher {
  constructor(
    private readonly profile: Profile,
    private readonly flavour: Flavour,
  ) {}

  /** `node` with its new or retyped elements completed. `before` is the same node before the edit, if that is known. */
  *finish(node: Node, before: Node | undefined, outer: Place, around: Surroundings): Work<Node> {
    if (node === before || node.isText || (node.isAtom && !isElement(node))) return node;
    if (!before && !hasFresh(node)) return node;
    if (spellingOf(node).fresh) node = this.dress(node, outer, around);
    else if (before && node.attrs === before.attrs && node.inlineContent)
      node = this.follow(node, before, outer, around);
    const place = this.profile.matcher.enter(outer, node);
    const inside = within(node, around);
    const [from, toBefore, toAfter] = before ? differingChildren(before, node) : [0, 0, node.childCount];
    const replaced = toBefore - from === 1 && toAfter - from === 1 ? before?.child(from) : undefined;
    const childBefore = replaced && nameOf(replaced) === nameOf(node.child(from)) ? replaced : undefined;
    let children: Node[] | undefined;
    let added = false;
    for (let index = from; index < toAfter; index++) {
      let child = node.child(index);
      added ||= spellingOf(child).fresh === true;
      const first =
        spellingOf(child).fresh &&
        nameOf(child) === 'c01' &&
        node.children.every((other) => other === child || !isComponent(other));
      if (first && this.profile.components === 'unnumbered') child = reshape(child, child.content, 'c');
      const finished = yield* this.finish(child, childBefore, place, inside);
      if (finished !== node.child(index)) {
        children ??= [...node.children];
        children[index] = finished;
      }
      if (isLarge(node) && (index - from) % CHILDREN_BETWEEN_PAUSES === 0) yield index / toAfter;
    }
    if (!children) return node;
    const result = withContent(node, children);
    // A new child moves to its place in the profile's order, unless the old children are out of order themselves.
    const order = added ? place.rules.find((rule) => rule.order)?.order : undefined;
    if (
      !order ||
      firstOutOfOrder(
        withContent(
          node,
          node.children.filter((child) => !spellingOf(child).fresh),
        ),
        order,
      )
    )
      return result;
    const sorted = inOrder(result, order);
    return faultsIn(ruleOf(node), sorted.children) > faultsIn(ruleOf(node), result.children) ? result : sorted;
  }

  private takesNormal(node: Node, { rules }: Place): boolean {
    return isDateElement(node) && !rules.some((rule) => rule.never && rule.attribute === 'normal');
  }

  private follow(node: Node, before: Node, outer: Place, around: Surroundings): Node {
    const place = this.profile.matcher.enter(outer, node);
    if (this.takesNormal(node, place) && node.textContent !== before.textContent)
      return withDateFollowed(node, before, this.profile.dates);
    // A rule may apply only once there is text, as an identifier's label does.
    const known = this.profile.matcher.enter(outer, before).rules;
    return this.withDefaults(
      withLanguageFollowed(node, before),
      outer,
      around,
      (rule) => FROM_TEXT.test(rule.attribute) || !known.includes(rule),
    );
  }

  /** Gives a new element the attributes, the heading and the normalized date that the profile asks for. */
  private dress(fresh: Node, outer: Place, around: Surroundings): Node {
    let node = withSpelling(fresh, { fresh: undefined });
    if (this.takesNormal(node, this.profile.matcher.enter(outer, node)))
      node = withDateFilled(node, this.profile.dates);
    node = this.withDefaults(node, outer, asSeenBy(node, fresh, around), () => true);
    for (const rule of this.profile.matcher.enter(outer, node).rules) {
      if (rule.needs !== 'head' || !rule.default || select({ node, pos: 0 }, 'head').length) continue;
      node = withPath(
        node,
        itemAt(parseSelector('head'), 0),
        headingFor(node, rule.default, around).text,
        this.flavour,
      );
    }
    return node;
  }

  /**
   * Sets the missing attributes that the `wanted` rules determine. It repeats until nothing changes, because one
   * attribute can make another rule apply: a date's type decides its encoding analog.
   */
  private withDefaults(
    start: Node,
    outer: Place,
    around: Surroundings,
    wanted: (rule: RuleOfKind<'attribute'>) => boolean,
  ): Node {
    let node = start;
    for (const rule of this.profile.matcher.enter(outer, node).rules) {
      if (rule.kind !== 'attribute' || rule.optional || !wanted(rule) || valueOf(node, rule.attribute)) continue;
      const guess = infer(node, rule, this.profile, asSeenBy(node, start, around));
      if (guess?.kind === 'fix') node = withValue(node, rule.attribute, guess.value, this.flavour);
    }
    return node === start ? node : this.withDefaults(node, outer, asSeenBy(node, start, around), wanted);
  }
}

/** The root of `doc`, with the elements completed that are new or retyped since the document `before`. */
export function finishing(doc: Node, before: Node, profile: Profile): Work<Node> {
  return new Finisher(profile, flavourOf(doc)).finish(
    rootOf(doc).node,
    rootOf(before).node,
    profile.matcher.outside,
    OUTSIDE,
  );
}

/**
 * Completes what a transaction has done, as part of the same undo step: new elements get what the profile prescribes,
 * and a normalized date follows its text.
 */
export function finishEdit(tr: Transaction, profile: Profile): undefined {
  if (!tr.docChanged || VERBATIM.of(tr)) return;
  setRoot(tr, complete(finishing(tr.doc, tr.before, profile)));
}
