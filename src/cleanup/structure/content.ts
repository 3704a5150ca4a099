import type { Node } from 'prosemirror-model';
import { createFilled } from '../../document/create.ts';
import { isBlank } from '../../document/describe.ts';
import {
  attribute,
  attributesOf,
  isComponent,
  isElement,
  isRun,
  nameOf,
  ruleOf,
  spellingOf,
  withAttribute,
  withoutLayout,
  withSpelling,
} from '../../document/element.ts';
import { faultsIn } from '../../document/fit.ts';
import { idsIn } from '../../document/ids.ts';
import { itemAt } from '../../document/item-at.ts';
import { kindOf } from '../../document/schema.ts';
import type { Flavour } from '../../ead/flavour.ts';
import { ruleNamed, type ElementRule } from '../../ead/grammar.ts';
import { expandEntitiesIn } from '../../xml/expand-entities.ts';
import type { Site } from '../walk.ts';
import { filled, isAside, isSpace, isWellShaped, itemsOf } from './items.ts';
import { fixLine } from './lines.ts';
import { called, keepsake, note } from './notes.ts';
import { entriesIn, gathered, inOrder, numbered, withRepeatsJoined } from './ordering.ts';
import { placeItems } from './placing.ts';
import { withStraysInComponents } from './strays.ts';

/** The elements that a finding aid or a component must have, and that stay even when empty. */
const SKELETON = /^(ead|eadheader|filedesc|titlestmt|archdesc|did)$/;
/** A new wrapper can reject children, which then need another wrapper, so placing runs in rounds, up to this many. */
const MOST_ROUNDS = 5;
const MOST_NEW_LEVELS = 12;

const hasCdata = (line: Node): boolean =>
  line.children.some((child) => kindOf(child) === 'cdata') ||
  (spellingOf(line).texts ?? []).some(({ raw }) => raw.includes('<![CDATA['));

function isSound(node: Node, rule: ElementRule): boolean {
  if (rule.holds === 'empty') return !node.childCount && !spellingOf(node).lead && !spellingOf(node).tail;
  const cdata =
    rule.holds === 'elements' &&
    (node.inlineContent ? hasCdata(node) : node.children.some((child) => isRun(child) && hasCdata(child)));
  return !cdata && !faultsIn(rule, node.children);
}

/** Fixes what elements hold, by the grammar alone and without dropping a word. */
export class ContentFixer {
  private depth = 0;

  constructor(private readonly flavour: Flavour) {}

  /** `node` with valid content, followed by any children that had to move out of it. Its children are fixed already. */
  fix(node: Node, site: Site): Node | readonly Node[] {
    const rule = ruleOf(node);
    const said = site.notes.length;
    const result = !rule || isSound(node, rule) ? [] : this.fixed(expandEntitiesIn(node), rule, site);
    if (site.notes.length > said) return result;
    return isWellShaped(node) ? node : filled(node, itemsOf(node));
  }

  /** Fixes an element that has just been made inside the one at `site`. */
  private readonly fixNew = (node: Node, site: Site): readonly Node[] => {
    if (this.depth >= MOST_NEW_LEVELS) return [node];
    const inner: Site = { pos: site.pos, original: node, parent: site, notes: [], made: true };
    this.depth++;
    const result = this.fix(node, inner);
    this.depth--;
    for (const own of inner.notes) if (own.doubtful) site.notes.push(own);
    return [result].flat();
  };

  private fixed(node: Node, rule: ElementRule, site: Site): readonly Node[] {
    if (rule.holds === 'text') return fixLine(node, rule, site, this.fixNew);
    if (rule.holds === 'empty') {
      note(site, 'fix/placement', `${called(node)} cannot hold anything, so what is in it now follows it.`);
      return [filled(node, []), ...itemsOf(node)];
    }
    if (!faultsIn(rule, node.children)) note(site, 'fix/placement', 'Empty text is removed.');
    const entries = entriesIn(rule, itemsOf(node));
    if (entries.length === 1) return this.fixGroup(node, rule, itemAt(entries, 0), site);
    note(site, 'fix/order', `${called(node)} has run on into the next, and is split.`);
    const next = withoutLayout(withAttribute(node, 'id', undefined));
    return entries.flatMap((items, index) => this.fixGroup(index ? next : node, rule, items, site));
  }

  private fixGroup(start: Node, rule: ElementRule, given: readonly Node[], site: Site): readonly Node[] {
    let node = start;
    let items: readonly Node[] = rule.name === 'dsc' ? withStraysInComponents(given, site, this.fixNew) : given;
    const moved: Node[] = [];
    const hasSurplus = (nodes: readonly Node[]): boolean => {
      const names = inOrder(rule, nodes).filter(isElement).map(nameOf);
      return rule.model.mismatches(names).some(({ kind }) => kind === 'surplus');
    };
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { kept, moved: out, raw } = placeItems(node, rule, items, site);
      for (const item of out) moved.push(item);
      const renumbered = numbered(node, kept, site);
      node = renumbered.node;
      items = renumbered.items;
      rule = ruleNamed(nameOf(node));
      items = withRepeatsJoined(rule, items, raw, site);
      if (!raw.size && hasSurplus(items)) items = gathered(rule, items, raw, site);
      if (!raw.size) break;
      items = items.flatMap((item) => (raw.has(item) ? this.fixNew(item, site) : item));
    }
    const ordered = faultsIn(rule, items) ? inOrder(rule, items) : items;
    if (ordered.some((item, index) => item !== items[index]))
      note(site, 'fix/order', `The parts of ${called(node)} are put in the order that EAD asks for.`);
    return [...this.completed(node, rule, ordered, site), ...moved];
  }

  /** Adds an empty element for each required child that is missing. An element with no content is removed instead. */
  private completed(node: Node, rule: ElementRule, items: readonly Node[], site: Site): readonly Node[] {
    const elements = items.filter(isElement);
    const mismatches = rule.model.mismatches(elements.map(nameOf));
    const undecided =
      items.some((item) => kindOf(item) === 'entity') || mismatches.some(({ kind }) => kind === 'surplus');
    if (!mismatches.length || undecided) return [filled(node, items)];
    const empty = items.every((item) => isAside(item) || isSpace(item) || isBlank(item));
    if (
      empty &&
      !SKELETON.test(rule.name) &&
      !isComponent(node) &&
      !idsIn(filled(node, items)).size &&
      !attribute(node, 'entityref')
    ) {
      note(site, 'fix/missing', `${called(node)} is empty, which EAD does not allow, and is removed.`);
      const telling = attributesOf(node).filter(({ name }) => /label|title|role/.test(name));
      return [...keepsake(telling), ...items.filter(isAside)];
    }
    const all = [...items];
    for (const mismatch of mismatches.toReversed()) {
      if (mismatch.kind !== 'missing') continue;
      const added = createFilled(itemAt(mismatch.choices, 0), { flavour: this.flavour });
      const next = elements[mismatch.index];
      const later = all
        .slice(0, next ? all.indexOf(next) : undefined)
        .findLastIndex((item) => items.includes(item) && isElement(item));
      all.splice(later + 1, 0, added);
      note(
        site,
        'fix/missing',
        `${called(node)} gets an empty ${called(added)}, which EAD requires. Fill it in.`,
        true,
      );
    }
    return [filled(withSpelling(node, { selfClosing: undefined }), all)];
  }
}
