import { describe, expect, test } from 'vitest';
import { isElement, textNodes, withContent, withoutPrompts } from '../document/element.ts';
import { flavourOf } from '../document/file-facts.ts';
import { select } from '../document/selector.ts';
import { filledTemplate } from '../testing/filled-templates.ts';
import { compileProfile } from '../validation/profile/compile.ts';
import { withValue } from '../validation/profile/link-attributes.ts';
import { validate } from '../validation/validator.ts';
import { readBytes } from '../xml/read.ts';
import { writeText } from '../xml/write.ts';
import { BUILT_IN, builtInProfile } from './built-in.ts';

// For each profile: the patches that turn its filled template into an example that uses every rule, and, for each rule
// that is not a plain requirement, a patch that breaks it.
const EXAMPLES = import.meta.glob(['../testing/examples/*.ts', '!**/patches.ts'], { import: 'EXAMPLE', eager: true });

const parse = (xml) => readBytes(new TextEncoder().encode(xml));

function patched(xml, [text, replacement]) {
  const result = xml.replace(text, () => replacement);
  if (result === xml) throw new Error(`The example has no ${text}`);
  return result;
}

/** `doc` with each node at one of `positions` passed through `change`, whatever the grammar says. */
function changed(doc, positions, change) {
  const visit = (node, pos) => {
    const children = [];
    node.forEach((child, offset) => children.push(...[child.isText ? child : visit(child, pos + 1 + offset)].flat()));
    return positions.includes(pos) ? change(withContent(node, children)) : withContent(node, children);
  };
  return visit(doc, -1);
}

/** The ways to break a plain requirement at the element where it applies. Each must be noticed. */
function breakages(doc, rule, at) {
  const inside = (selector) => select(at, selector).map(({ pos }) => pos);
  const withAttributeSet = (value) =>
    changed(doc, [at.pos], (node) => withValue(node, rule.attribute, value, flavourOf(doc)));
  const emptied = (node) => (node.isLeaf ? [] : withContent(node, node.inlineContent ? textNodes(' ') : []));
  switch (rule.kind) {
    case 'needs':
      return [
        changed(doc, inside(rule.needs), () => []),
        ...(rule.mayBeEmpty || /~/.test(rule.needs + rule.at) ? [] : [changed(doc, inside(rule.needs), emptied)]),
      ];
    case 'once':
      return [changed(doc, inside(rule.once), (node) => [node, node])];
    case 'order':
      return [changed(doc, [at.pos], (node) => withContent(node, node.children.toReversed()))];
    case 'attribute':
      return [
        ...(rule.optional ? [] : [withAttributeSet(undefined)]),
        ...(rule.allowed.length || rule.pattern ? [withAttributeSet('wrong')] : []),
      ];
    case 'text':
      return rule.allowed.length ? [changed(doc, [at.pos], (node) => withContent(node, textNodes('Wrong')))] : [];
    default:
      return [];
  }
}

describe.each(BUILT_IN.map(({ id }) => id))('%s', (id) => {
  const { additions, breaks, terms, fileName } = EXAMPLES[`../testing/examples/${id}.ts`];
  const profile = compileProfile({ format: 1, id: 'test', name: 'Test', terms }, builtInProfile(id));
  const filled = filledTemplate(id);
  const xml = additions.reduce(patched, writeText(filled.type.create(filled.attrs, withoutPrompts(filled.firstChild))));
  const example = parse(xml);
  const findings = validate(example, profile, fileName);
  const rules = [...profile.rules.values()].filter((rule) => rule.id.startsWith(`${id}/`));

  test('its template, filled in, has no errors or warnings', () => {
    expect(validate(filled, profile).map(({ rule }) => rule)).toEqual([]);
  });

  test('its example is valid EAD, and each listed change belongs to a rule', () => {
    expect(findings.filter(({ rule }) => !rule.startsWith(`${id}/`))).toEqual([]);
    expect(Object.keys(breaks).filter((name) => !profile.rules.has(`${id}/${name}`))).toEqual([]);
  });

  describe.each(rules.map((rule) => [rule.id, rule]))('%s', (ruleId, rule) => {
    const found = (doc, name = fileName) => validate(doc, profile, name).filter((finding) => finding.rule === ruleId);

    test('passes', () => {
      expect(findings.filter((finding) => finding.rule === ruleId)).toEqual([]);
    });

    test('fails, and says why and where that is asked', () => {
      const change = breaks[ruleId.split('/')[1]];
      let results;
      if (change) results = [typeof change === 'string' ? found(example, change) : found(parse(patched(xml, change)))];
      else {
        let at;
        example.descendants((node, pos) => {
          if (isElement(node) && profile.matcher.placeAt(example, pos).rules.includes(rule)) at ??= { node, pos };
        });
        results = at ? breakages(example, rule, at).map((doc) => found(doc)) : [];
      }
      expect(results.length).toBeGreaterThan(0);
      for (const [finding] of results) {
        expect(finding).toMatchObject({
          severity: rule.severity,
          message: expect.stringMatching(/^[^<>]+[.”]$/),
          source: expect.stringContaining(', '),
        });
      }
    });
  });
});
