/** The properties that say whether text is shown, and as what. A rule without any of them is not looked at. */
const TELLING = /display|visibility|mso-hide|mso-outline-level|mso-list|font-style|font-weight|text-decoration/i;

function matches(page: Document, selector: string): Iterable<Element> {
  try {
    return page.querySelectorAll(selector);
  } catch {
    // Word's sheets have rules of its own, such as `@list l0:level1`.
    return [];
  }
}

/**
 * Copies the rules of the page's style sheets into the `style` attributes, since Word hides text by class too.
 * The browser cannot do this for a page that it does not show, and would drop Word's own properties.
 */
export function inlineStyleSheets(page: Document): void {
  const sheets = [...page.querySelectorAll('style')].map((sheet) => sheet.textContent).join('\n');
  const rules = sheets
    .replace(/<!--|-->|\/\*[^]*?\*\/|@media\s+print[^{]*\{(?:[^{}]*\{[^{}]*\})*\s*\}/g, '')
    .split('}');
  // Each rule goes in front, so that later rules and the element's own style come last and win.
  for (const rule of rules.toReversed()) {
    const [selector = '', declarations = ''] = rule.split('{').slice(-2);
    if (!TELLING.test(declarations)) continue;
    for (const element of matches(page, selector))
      element.setAttribute('style', `${declarations};${element.getAttribute('style') ?? ''}`);
  }
}

/** The value that the `style` attribute of `element` gives to `property`, in lowercase, or ''. */
export function styleOf(element: Element, property: string): string {
  const declarations = element.getAttribute('style')?.toLowerCase().split(';') ?? [];
  const declared = declarations.map((one) => one.split(':')).findLast(([name]) => name?.trim() === property);
  return declared?.[1]?.replace('!important', '').trim() ?? '';
}
