// A field of Word is a code, such as HYPERLINK "…", and then the text that it shows. Fields nest, and run over paragraphs.
import { linkTo } from '../spans.ts';

interface Field {
  code: string;
  isShowing: boolean;
}

const MAX_NESTING = 20;

export class Fields {
  private readonly open: Field[] = [];

  /** Takes in the mark that begins a field, separates its code from its text, or ends it. */
  mark(type: string | undefined): void {
    const innermost = this.open.at(-1);
    if (type === 'begin' && this.open.length < MAX_NESTING) this.open.push({ code: '', isShowing: false });
    else if (type === 'separate' && innermost) innermost.isShowing = true;
    else if (type === 'end') this.open.pop();
  }

  addCode(code: string): void {
    const innermost = this.open.at(-1);
    if (innermost) innermost.code += code;
  }

  /** A code ends with its paragraph, so that a field without an end does not hide the rest of the document. */
  endParagraph(): void {
    for (const field of this.open) field.isShowing = true;
  }

  get isInCode(): boolean {
    return this.open.some(({ isShowing }) => !isShowing);
  }

  get isPageNumber(): boolean {
    return this.open.some(({ code }) => /^\s*(PAGE|NUMPAGES|SECTIONPAGES)\b/i.test(code));
  }

  get href(): string | undefined {
    const code = this.open.findLast((field) => /^\s*HYPERLINK\b/i.test(field.code))?.code;
    if (!code) return undefined;
    const address = linkTo(/HYPERLINK\s+"?([^"\s]+)/i.exec(code)?.[1]);
    const anchor = /\\l\s+"([^"]+)"/.exec(code)?.[1];
    return address && anchor ? `${address}#${anchor}` : address;
  }
}
