// MARCXML under any prefix or none. A record is whatever element holds fields, so any wrapper may stand around it.

import { decodeHTMLStrict } from 'entities';
import { Parser } from 'htmlparser2';
import { placeIn } from '../../../xml/refusal.ts';
import { withoutPrefix } from '../../local-names.ts';
import { append } from '../../long-lists.ts';
import { LEADER, type MarcField, type MarcRecord, type Subfield } from '../record.ts';
import { madeField } from './made-field.ts';

const FIELD = /^(leader|controlfield|datafield)$/;
const LEADER_LENGTH = 24;
const MOST_NESTED = 200;

interface OpenElement {
  readonly name: string;
  readonly local: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** The offset of its start tag. */
  readonly start: number;
  readonly fields: MarcField[];
  readonly subfields: Subfield[];
  text: string;
}

/** Ends the reading, since nothing after broken markup can be told to belong to one field or another. */
class Malformed extends Error {}

/** A leader whose blanks an editor has trimmed or added to, with its first letter back in its place. */
function aligned(leader: string): string {
  return leader.length === LEADER_LENGTH ? leader : leader.trim().replace(/^\d{0,5}(?=[a-z])/, '00000');
}

class Reader {
  readonly records: MarcRecord[] = [];
  private readonly open: OpenElement[] = [];
  private undecoded = new Set<string>();
  private isInCdata = false;
  private hasEnded = false;

  private readonly parser: Parser = new Parser(
    {
      onopentag: (name, attributes) => this.enter(name, attributes),
      onclosetag: (_, isImplied) => this.leave(isImplied),
      ontext: (text) => this.write(text),
      oncdatastart: () => {
        this.isInCdata = true;
      },
      oncdataend: () => {
        this.isInCdata = false;
      },
    },
    { xmlMode: true, decodeEntities: false },
  );

  constructor(private readonly xml: string) {}

  read(): MarcRecord[] {
    try {
      this.parser.write(this.xml);
      this.hasEnded = true;
      this.parser.end();
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      const fields = this.open.findLast((element) => element.fields.length)?.fields ?? [];
      this.records.push({ fields, fault: error.message });
    }
    return this.records;
  }

  private fail({ name, start }: OpenElement, fault: string): never {
    const rest = this.hasEnded ? 'The file is cut short.' : 'Nothing after it could be read.';
    throw new Malformed(`The <${name}> in line ${placeIn(this.xml, start).line} ${fault}. ${rest}`);
  }

  private enter(name: string, attributes: Record<string, string>): void {
    const local = withoutPrefix(name);
    const start = this.parser.startIndex;
    const element: OpenElement = { name, local, attributes, start, fields: [], subfields: [], text: '' };
    const around = this.open.findLast((outer) => FIELD.test(outer.local) || outer.local === 'subfield');
    const isOutOfPlace = FIELD.test(local) || (local === 'subfield' && around?.local !== 'datafield');
    if (around && isOutOfPlace) this.fail(around, 'is not closed');
    if (!around && local === 'subfield') this.fail(element, 'stands outside any field');
    if (this.open.length > MOST_NESTED) this.fail(element, 'is nested too deeply');
    if (local.endsWith('field') && FIELD.test(local) && !attributes.tag) this.fail(element, 'has no tag number');
    if (FIELD.test(local)) this.undecoded = new Set();
    this.open.push(element);
  }

  private write(written: string): void {
    const resolved = (reference: string): string => {
      const text = decodeHTMLStrict(reference);
      if (text === reference) this.undecoded.add(`the unknown entity ${reference}`);
      return text;
    };
    const element = this.open.at(-1);
    if (element) element.text += this.isInCdata ? written : written.replace(/&#?\w+;/g, resolved);
  }

  private leave(isImplied: boolean): void {
    const element = this.open.at(-1);
    if (!element) return;
    const isEmptyTag = this.startTagOf(element).endsWith('/>');
    if (isImplied && !isEmptyTag) this.fail(element, 'is not closed');
    this.open.pop();
    const parent = this.open.at(-1);
    const { local, attributes, text, fields } = element;
    if (fields.length) this.records.push({ fields });
    else if (FIELD.test(local)) parent?.fields.push(this.fieldOf(element));
    else if (local === 'subfield') parent?.subfields.push([attributes.code ?? '', text]);
    else if (local === 'recordData' && /^\s*</.test(text)) append(this.records, readMarcXml(text));
    // The words of other markup within a field, such as italics, belong to that field.
    else if (parent && this.open.some((outer) => FIELD.test(outer.local))) parent.text += text;
  }

  private startTagOf({ start }: OpenElement): string {
    return this.xml.slice(start, this.xml.indexOf('>', start) + 1);
  }

  private fieldOf({ local, attributes, text, subfields }: OpenElement): MarcField {
    const { tag = '', ind1, ind2 } = attributes;
    if (local === 'leader') return madeField(LEADER, '', [['', aligned(text)]]);
    if (local === 'controlfield') return madeField(tag.trim(), '', [['', text]], this.undecoded);
    const indicators = [ind1, ind2].map((indicator) => indicator?.trim().charAt(0) || ' ').join('');
    // Text outside the subfields is kept without a code, so that it is listed and not lost.
    const loose: Subfield[] = text.trim() ? [['', text]] : [];
    return madeField(tag.trim(), indicators, [...loose, ...subfields], this.undecoded);
  }
}

/** The records in a text. If its markup is broken, the last one is damaged and says where. */
export function readMarcXml(xml: string): MarcRecord[] {
  return new Reader(xml).read();
}
