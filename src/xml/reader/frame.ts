import { Fragment, type Node } from 'prosemirror-model';
import { createRun, type SpelledText } from '../../document/element.ts';
import { nodeType, schema } from '../../document/schema.ts';
import { GROUPS } from '../../ead/element-table.ts';
import { GRAMMAR, type ElementRule } from '../../ead/grammar.ts';
import { hasLineBreak, isSpace, leadingSpace, needsSpelling, textOf, trailingSpace } from '../text-pieces.ts';

/** The children of an element, and the spelling that belongs to the element itself. */
export interface Filling {
  readonly content: Fragment;
  readonly blocks: boolean;
  readonly lead: string;
  readonly tail: string;
  readonly texts: readonly SpelledText[] | undefined;
}

const NOTHING: readonly never[] = [];

/** Collects the content of one open element, and sorts it into blocks and runs of text. */
export class Frame {
  private blocks: Node[] | undefined;
  /** Inline nodes and raw text since the last block, not counting `raw`. */
  private parts: (Node | string)[] | undefined;
  private raw = '';
  private sawText = false;

  constructor(
    readonly rule: ElementRule | undefined,
    /** Inside an inline node everything is inline. */
    readonly inline: boolean,
    private readonly windows: boolean,
  ) {}

  /** Whether it holds blocks, and nothing has come since the last of them. */
  get isBetweenBlocks(): boolean {
    return !this.inline && !this.parts && !this.raw;
  }

  /** Whether a child belongs in a line of text. `name` is undefined for a comment or an instruction. */
  takesInline(name: string | undefined): boolean {
    const holds = this.rule?.holds;
    if (this.inline || holds === 'empty') return true;
    const child = name === undefined ? undefined : GRAMMAR.get(name);
    if (holds === 'elements' && child && this.rule?.allows(child.name)) return false;
    if (child?.holds === 'elements') return child.name === 'linkgrp';
    if (holds === 'text' || this.sawText) return name !== 'p' && name !== 'head';
    if (this.parts || !isSpace(this.raw)) return !child || GROUPS.phrases.has(child.name);
    return child !== undefined && GROUPS.typography.has(child.name);
  }

  addText(raw: string): void {
    this.raw += raw;
    if (!this.rule && !isSpace(raw)) this.sawText = true;
  }

  addInline(node: Node): void {
    this.takeParts().push(node);
  }

  /** Ends any run of text, and returns the white space between it and the block that comes next. */
  startBlock(): string {
    this.blocks ??= [];
    if (!this.parts && isSpace(this.raw)) {
      const space = this.raw;
      this.raw = '';
      return space;
    }
    const { content, lead, tail, texts } = this.takeLine(true);
    this.blocks.push(createRun(content, { before: lead, texts }));
    return tail;
  }

  addBlock(node: Node): void {
    this.blocks ??= [];
    this.blocks.push(node);
  }

  finish(): Filling {
    if (this.inline) return this.takeLine(false);
    if (!this.blocks && this.rule?.holds !== 'elements') return this.takeLine(true);
    const tail = this.startBlock();
    // An array that has grown by `push` holds spare capacity. Copying it saves that memory.
    return { content: Fragment.fromArray(this.blocks?.slice() ?? []), blocks: true, lead: '', tail, texts: undefined };
  }

  private takeParts(): (Node | string)[] {
    this.parts ??= [];
    if (this.raw) this.parts.push(this.raw);
    this.raw = '';
    return this.parts;
  }

  private takeLine(trim: boolean): Filling {
    if (!this.parts && !needsSpelling(this.raw)) {
      const content = this.raw ? Fragment.from(schema.text(this.raw)) : Fragment.empty;
      this.raw = '';
      return { content, blocks: false, lead: '', tail: '', texts: undefined };
    }
    const parts = this.takeParts();
    this.parts = undefined;
    const lead = trim ? cutSpace(parts, 0, leadingSpace) : '';
    const tail = trim ? cutSpace(parts, parts.length - 1, trailingSpace) : '';
    const texts: SpelledText[] = [];
    const nodes = parts.flatMap((part) => {
      if (typeof part !== 'string') return part;
      if (!part) return NOTHING;
      const text = needsSpelling(part) ? textOf(part, this.windows) : part;
      if (!text) return nodeType('cdata', 'inlineLeaf').create({ raw: part });
      texts.push({ text, raw: part });
      return schema.text(text);
    });
    const spelled = texts.some(({ raw }) => needsSpelling(raw));
    return { content: Fragment.fromArray(nodes), blocks: false, lead, tail, texts: spelled ? texts : undefined };
  }
}

/** Takes the indentation off one edge of a line of text, and returns it. Spaces without a line break are text. */
function cutSpace(parts: (Node | string)[], index: number, edge: (raw: string) => string): string {
  const part = parts[index];
  if (typeof part !== 'string') return '';
  const space = edge(part);
  if (!hasLineBreak(space)) return '';
  parts[index] = edge === leadingSpace ? part.slice(space.length) : part.slice(0, -space.length);
  return space;
}
