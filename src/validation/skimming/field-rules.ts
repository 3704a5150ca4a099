import { Fragment } from 'prosemirror-model';
import { OUTSIDE } from '../../description/surroundings.ts';
import { nodeWith, textNodes } from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { elementType } from '../../document/schema.ts';
import { type ElementRule, ruleNamed } from '../../ead/grammar.ts';
import { needsSpelling, textOf } from '../../xml/text-pieces.ts';
import type { Finding } from '../finding.ts';
import { checkRules } from '../profile/rules/check-rules.ts';
import type { CheckContext } from '../profile/visit.ts';
import type { ValidTag } from './valid-tags.ts';

const MOST_REMEMBERED = 1000;

/** Applies a profile to single fields of a text. Each of its rules must name its elements, and read nothing around them. */
export class FieldRules {
  private readonly concerned: ReadonlySet<ElementRule>;

  constructor(
    private readonly text: string,
    private readonly context: CheckContext,
  ) {
    const paths = [...context.profile.rules.values()].flatMap(({ place }) => place);
    this.concerned = new Set(paths.flatMap((path) => itemAt(path, -1).names).map(ruleNamed));
  }

  /** Whether the rules surely find nothing in an element whose content runs `from` one offset `to` another. */
  pass(tag: ValidTag, from: number, to: number): boolean {
    if (!this.concerned.has(tag.rule)) return true;
    const raw = this.text.slice(from, to);
    if (tag.passed?.has(raw)) return true;
    if (!this.findNothing(tag, raw)) return false;
    if (tag.passed && tag.passed.size < MOST_REMEMBERED) tag.passed.add(raw);
    return true;
  }

  private findNothing({ rule: { name, holds }, attributes }: ValidTag, raw: string): boolean {
    const { context } = this;
    const { matcher } = context.profile;
    const isPlain = holds === 'text' && !raw.includes('<');
    const isWindows = context.file.encoding.name === 'iso-8859-1';
    const words = isPlain ? (needsSpelling(raw) ? textOf(raw, isWindows) : raw) : '';
    const attrs = { name, attributes, spelling: {} };
    const node = nodeWith(
      elementType(name, holds === 'text' ? 'textblock' : 'container'),
      attrs,
      Fragment.from(textNodes(words)),
    );
    const { rules } = matcher.enter(matcher.outside, node);
    if (!isPlain) return !rules.length;
    const findings: Finding[] = [];
    checkRules(node, 0, rules, OUTSIDE, context, (finding) => findings.push(finding));
    return !findings.length;
  }
}
