import { remembered } from '../../../document/large/remembered.ts';
import { toPattern } from '../../../document/selector.ts';
import { marcIn } from '../../../ead/analogs.ts';
import type { Rule } from '../profile.ts';

const patterns = new Map<string, RegExp>();

function matches(source: string, text: string): boolean {
  let pattern = patterns.get(source);
  if (!pattern) {
    pattern = toPattern(source);
    patterns.set(source, pattern);
  }
  return pattern.test(text);
}

const comparable = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\s:.]+$/, '')
    .trim();

const comparables = remembered((values: readonly string[]) => new Set(values.map(comparable)));

/** Whether a value or a text is one that `rule` accepts. Letter case and a closing colon or period do not count. */
export function accepts({ allowed, marc, pattern, avoid, maxLength }: Rule, text: string): boolean {
  if (marc?.some((field) => marcIn(field)?.tag === marcIn(text)?.tag)) return true;
  if (allowed.length && !allowed.includes(text) && !comparables(allowed).has(comparable(text))) return false;
  return (
    (!pattern || matches(pattern, text)) && !(avoid && matches(avoid, text)) && !(maxLength && text.length > maxLength)
  );
}
