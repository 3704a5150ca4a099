import type { Attribute, IdUse } from '../../document/element.ts';
import { type Flavour, XLINK_NAMESPACE } from '../../ead/flavour.ts';
import { type ElementRule, GRAMMAR } from '../../ead/grammar.ts';
import { collapse, isValidValue } from '../../ead/values.ts';
import type { Markup } from './markup.ts';

/** A start tag whose attributes are all valid, with none missing. */
export interface ValidTag {
  readonly rule: ElementRule;
  readonly attributes: readonly Attribute[];
  /** Empty if the tag closes itself. */
  readonly endTag: string;
  /** The contents that have passed the profile's rules under this tag. Undefined for a tag that will not come again. */
  readonly passed: Set<string> | undefined;
}

/** A tag that may come again, as it is written. */
interface KnownTag {
  readonly raw: string;
  readonly tag: ValidTag;
  /** The start tag that came after it the last time. */
  sequel: KnownTag | undefined;
}

const MOST_KNOWN = 5000;

/** Reads and checks start tags, in a part of a file where the namespaces stay the same. */
export class ValidTags {
  private readonly known = new Map<string, KnownTag>();
  private last: KnownTag | undefined;

  constructor(
    private readonly markup: Markup,
    private readonly flavour: Flavour,
    /** What the names of EAD's elements start with: a prefix and its colon, or nothing. */
    private readonly prefix: string,
    private readonly isXlinkBound: boolean,
  ) {}

  /** At `<`: takes a start tag if it is valid, and adds its ids and references to `uses`. */
  take(uses: IdUse[]): ValidTag | undefined {
    const { markup, known, prefix, last } = this;
    if (last?.sequel && markup.eat(last.sequel.raw)) {
      this.last = last.sequel;
      return this.last.tag;
    }
    const raw = markup.upToBracket();
    const end = markup.at + raw.length;
    const old = known.get(raw);
    this.last = old;
    if (last) last.sequel = old;
    if (old) {
      markup.at = end;
      return old.tag;
    }
    const usesBefore = uses.length;
    markup.at++;
    const written = markup.name();
    const rule = written.startsWith(prefix) ? GRAMMAR.get(written.slice(prefix.length)) : undefined;
    const attributes = rule && this.attributes(rule, uses);
    if (!attributes) return undefined;
    const endTag = markup.eat('/') ? '' : `</${written}>`;
    if (!markup.eat('>')) return undefined;
    const mayReturn = uses.length === usesBefore && markup.at === end && known.size < MOST_KNOWN;
    const tag = { rule, attributes, endTag, passed: mayReturn ? new Set<string>() : undefined };
    if (mayReturn) known.set(raw, { raw, tag, sequel: undefined });
    return tag;
  }

  private attributes(rule: ElementRule, uses: IdUse[]): Attribute[] | undefined {
    const { markup, flavour } = this;
    const attributes: Attribute[] = [];
    let required = 0;
    let needsXlink = false;
    let hasXlink = this.isXlinkBound;
    while (markup.reachAttribute()) {
      const name = markup.name();
      const value = markup.attributeValue();
      if (value === undefined) return undefined;
      for (const other of attributes) if (other.name === name) return undefined;
      attributes.push({ name, value });
      const allowed = rule.attributes[flavour].get(name);
      if (!allowed) {
        const declaresXlink = flavour === 'schema' && name === 'xmlns:xlink' && value === XLINK_NAMESPACE;
        if (!declaresXlink || this.prefix === 'xlink:') return undefined;
        hasXlink = true;
        continue;
      }
      const { type } = allowed;
      if (type === 'entity' || !isValidValue(name, allowed, value, flavour)) return undefined;
      if (allowed.required) required++;
      if (rule.linkType && name.includes(':')) needsXlink = true;
      if (type === 'id' || type === 'idref' || type === 'idrefs') noteIds(collapse(value, flavour), name, uses);
    }
    return required === rule.requiredAttributes[flavour].length && (hasXlink || !needsXlink) ? attributes : undefined;
  }
}

function noteIds(ids: string, attribute: string, uses: IdUse[]): void {
  if (ids.includes(' ')) for (const id of ids.split(' ')) noteIds(id, attribute, uses);
  else if (ids) uses.push({ id: ids, pos: 0, attribute });
}
