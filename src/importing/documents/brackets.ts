// Brackets and double quotation marks, which show where a typist broke one entry over several lines.

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '“': '”', '„': '”' };

/** What is left of the marks in a text once they are paired, each given as its closing mark. */
interface Unpaired {
  readonly unclosed: readonly string[];
  readonly unopened: readonly string[];
}

/** Whether the closing mark at `at` is one of inches, a ditto mark, or that of a number such as "a)". */
function closesNothing(text: string, at: number): boolean {
  const before = text.slice(Math.max(0, at - 4), at);
  if (text[at] === '”') return /(?:^|[\s\p{N}])$/u.test(before);
  return text[at] === ')' && /(?:^|\s)(?:\d{1,2}|[a-z])$/i.test(before);
}

export function unpairedIn(text: string): Unpaired {
  const unclosed: string[] = [];
  const unopened: string[] = [];
  for (const { 0: mark, index } of text.matchAll(/[()[\]“”„"]/g)) {
    // A straight mark may close any quotation, and the English opening mark closes a German one.
    const closesQuotation = mark === '"' || (mark === '“' && /\S/.test(text.charAt(index - 1)));
    const open = unclosed.lastIndexOf(closesQuotation ? '”' : mark);
    const closer = CLOSERS[mark];
    if (open >= 0) unclosed.splice(open, 1);
    else if (closer) unclosed.push(closer);
    else if (mark !== '"' && !closesNothing(text, index)) unopened.push(mark);
  }
  return { unclosed, unopened };
}

/** Whether all of `text` is inside one pair of brackets or parentheses. */
export const isInBrackets = (text: string): boolean => /^(?:\[[^[\]]*\]|\([^()]*\))\.?$/.test(text);
