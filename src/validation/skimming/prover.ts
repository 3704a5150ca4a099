// Proves elements faultless from their XML alone, which is several times as fast as building and checking their nodes.
// It knows only the usual spellings, and never says what is wrong: whatever it doubts is read and checked as usual.

import type { IdUse } from '../../document/element.ts';
import type { ModelState } from '../../ead/content-model.ts';
import { type Flavour, XLINK_NAMESPACE } from '../../ead/flavour.ts';
import type { ElementRule } from '../../ead/grammar.ts';
import { MAX_DEPTH } from '../../xml/limits.ts';
import type { Gap } from '../../xml/reader/skim.ts';
import type { StartTag } from '../../xml/reader/start-tag.ts';
import type { FieldRules } from './field-rules.ts';
import { Markup } from './markup.ts';
import { ValidTags } from './valid-tags.ts';

interface Proof {
  readonly rule: ElementRule;
  readonly start: number;
  readonly end: number;
  /** The ids and references anywhere in the element. */
  readonly uses: readonly IdUse[];
}

export class Prover {
  private readonly markup = new Markup();
  /** Where the elements start that hold something doubtful, so that none of them is tried twice. */
  private readonly doubtful = new Set<number>();
  private readonly tagsByScope = new Map<string, ValidTags>();
  private last: { readonly parent: StartTag; readonly tags: ValidTags } | undefined;

  constructor(
    private readonly flavour: Flavour,
    /** Without these, faultless means valid. */
    private readonly fieldRules?: FieldRules,
  ) {}

  /** From now on, offsets are in `text`. */
  turnTo(text: string): void {
    this.markup.turnTo(text);
    this.doubtful.clear();
  }

  /** The element after `gap`, if it is faultless and its parent may hold it. */
  prove({ offset, parent, parentTag, depth }: Gap): Proof | undefined {
    const { markup } = this;
    markup.at = offset;
    if (!markup.passSpace() || markup.isAtEndTag || this.doubtful.has(markup.at)) return undefined;
    const start = markup.at;
    const uses: IdUse[] = [];
    const rule = this.element(this.tagsIn(parentTag), uses, depth);
    return rule && parent.allows(rule.name) ? { rule, start, end: markup.at, uses } : undefined;
  }

  private tagsIn(parent: StartTag): ValidTags {
    if (this.last?.parent === parent) return this.last.tags;
    const { prefix, namespaces } = parent;
    const isXlinkBound = namespaces.get('xlink') === XLINK_NAMESPACE;
    const scope = `${prefix} ${isXlinkBound}`;
    const tags =
      this.tagsByScope.get(scope) ?? new ValidTags(this.markup, this.flavour, prefix && `${prefix}:`, isXlinkBound);
    this.tagsByScope.set(scope, tags);
    this.last = { parent, tags };
    return tags;
  }

  /** At `<`: passes over an element, and returns its rule if it is faultless. */
  private element(tags: ValidTags, uses: IdUse[], depth: number): ElementRule | undefined {
    const { markup } = this;
    const start = markup.at;
    const tag = depth < MAX_DEPTH ? tags.take(uses) : undefined;
    const from = markup.at;
    if (tag && (tag.endTag ? this.content(tag.rule, tags, uses, depth + 1) : tag.rule.model.start.accepting)) {
      const to = markup.at;
      if (markup.eat(tag.endTag) && (this.fieldRules?.pass(tag, from, to) ?? true)) return tag.rule;
    }
    this.doubtful.add(start);
    return undefined;
  }

  /** Passes over what an element holds, up to its end tag. */
  private content({ holds, model }: ElementRule, tags: ValidTags, uses: IdUse[], depth: number): boolean {
    const { markup } = this;
    if (holds === 'empty') return true;
    let state: ModelState | undefined = model.start;
    while (state) {
      if (!(holds === 'text' ? markup.passText() : markup.passSpace())) return false;
      if (markup.isAtEndTag) return state.accepting;
      if (markup.passComment()) continue;
      const child = this.element(tags, uses, depth);
      state = child && state.next.get(child.name);
    }
    return false;
  }
}
