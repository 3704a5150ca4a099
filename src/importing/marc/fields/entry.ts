import type { Node } from 'prosemirror-model';
import { hasWordsIn } from '../../../document/describe.ts';
import { squeezed } from '../../../ead/wording.ts';
import type { MarcField, Subfield } from '../record.ts';

/** Subfields that only tie fields to one another. */
const LINKS = /[68]/;

/** A field while it is imported. It keeps account of the subfields that are taken, so that the rest can be listed. */
export class Entry {
  /** For a field in another script, that of the field which it repeats. */
  readonly tag: string;
  readonly isOtherScript: boolean;
  readonly first: string;
  readonly second: string;
  /** Why what it became may be wrong, as sentences. */
  readonly doubts: string[] = [];
  /** What it says of the finding aid as a whole, in a word or two. */
  stated: string | undefined;
  private readonly taken = new Set<Subfield>();

  constructor(readonly field: MarcField) {
    this.isOtherScript = field.tag === '880';
    this.tag = (this.isOtherScript && /^\d{3}/.exec(this.peek('6'))?.[0]) || field.tag;
    this.first = field.indicators.charAt(0);
    this.second = field.indicators.charAt(1);
  }

  /** The value of the leader or of a control field. */
  get value(): string {
    return this.field.subfields[0]?.[1] ?? '';
  }

  /** The subfields with one of `codes` that say anything, as they are written. */
  find(codes: string): Subfield[] {
    return this.field.subfields.filter(([code, text]) => code && codes.includes(code) && hasWordsIn(text));
  }

  /** The text of the first subfield with one of `codes`, without taking it. */
  peek(codes: string): string {
    return squeezed(this.find(codes)[0]?.[1] ?? '');
  }

  /** Takes the subfields with one of `codes` whose text is `wanted`, each on one line. */
  take(codes: string, wanted: (text: string) => boolean = () => true): Subfield[] {
    const found = this.find(codes).filter(([, text]) => wanted(squeezed(text)));
    for (const subfield of found) this.taken.add(subfield);
    return found.map(([code, text]) => [code, squeezed(text)]);
  }

  texts(codes: string, wanted?: (text: string) => boolean): string[] {
    return this.take(codes, wanted).map(([, text]) => text);
  }

  /** The subfields that say something and were not taken. */
  get left(): Subfield[] {
    return this.field.subfields.filter(
      (subfield) => !this.taken.has(subfield) && !LINKS.test(subfield[0]) && hasWordsIn(subfield[1]),
    );
  }
}

/** An element of the finding aid, with the fields that it was made from. */
export interface Part {
  readonly node: Node;
  readonly from: readonly Entry[];
}

export const partOf = (node: Node, ...from: Entry[]): Part => ({ node, from });

/** The fields with these tags, other than those that repeat one in another script. */
export function tagged(entries: readonly Entry[], tags: RegExp): Entry[] {
  return entries.filter(({ tag, isOtherScript }) => !isOtherScript && tags.test(tag));
}

/** `attributes` without those that have no value. */
export function given(attributes: Readonly<Record<string, string | false | undefined>>): Record<string, string> {
  return Object.fromEntries(Object.entries(attributes).flatMap(([name, value]) => (value ? [[name, value]] : [])));
}
