/** Why an expression cannot be run. Its message ends a sentence: "…was not run, because MESSAGE." */
export class XPathFault extends Error {}

/** What the engine's error codes mean, for those that a rule meets on real finding aids. */
const MEANINGS: Readonly<Record<string, string>> = {
  XPTY0004: 'it was given several values where it takes one, or a value of the wrong kind',
  FORG0001: 'a value is not the number or the date that it expects',
  FORG0006: 'its result is neither true nor false',
  FOAR0001: 'it divides by zero',
};

/** The reason for anything that was thrown while an expression was read or run, as the end of a sentence. */
export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof XPathFault) return message;
  if (error instanceof RangeError) return 'it is too deeply nested, or makes too much';
  // The engine wraps what one of Fondly's own functions throws, and adds the stack.
  const own = /raised:\s*(?:\w*Error: )?([^\n]*)/.exec(message)?.[1];
  if (own) return own;
  const unknown = /XPST0017.*?Function (?:Q\{[^}]*\})?(\S+) with arity of (\d+)/.exec(message);
  if (unknown)
    return `Fondly has no function ${unknown[1]}() with ${unknown[2]} argument${unknown[2] === '1' ? '' : 's'}`;
  const [, code = '', detail = message] = /\b([A-Z]{4}\d{4})[:,]?\s*([^\n]*)/.exec(message) ?? [];
  if (code === 'XPST0003') return 'it is not XPath that Fondly can read';
  const words = detail
    .replace(/\s+/g, ' ')
    .replace(/[. ]+$/, '')
    .slice(0, 200);
  return `${MEANINGS[code] ?? 'the XPath engine refused it'} (${[code, words].filter(Boolean).join(': ')})`;
}
