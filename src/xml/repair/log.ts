import { itemAt } from '../../document/item-at.ts';
import { placesIn, type Place } from '../refusal.ts';

/** The rule ids of repairs and of the conversion from EAD3, each with what to call several of its kind. Programs rely on the ids. */
export const REPAIR_TITLES = {
  'repair/encoding': 'The encoding was corrected',
  'repair/control-character': 'Invisible control characters became spaces',
  'repair/bare-sign': 'Signs such as “&” and “<” were kept as text',
  'repair/named-character': 'Named characters were written out',
  'repair/prolog': 'The opening lines of the file were repaired',
  'repair/tag': 'Damaged tags were repaired',
  'repair/sgml': 'SGML spelling became XML',
  'repair/comment': 'Comments and instructions were repaired',
  'repair/end-tag': 'Missing or misplaced tags were put right',
  'repair/cut-off': 'The file was cut off',
  'repair/outside': 'Something stood outside the finding aid',
  'ead3/header': 'The header',
  'ead3/names': 'Names and terms',
  'ead3/dates': 'Dates',
  'ead3/overview': 'Extents and containers',
  'ead3/markup': 'Notes, lists and links',
  'ead3/audience': 'More is now for staff only',
  'ead3/kept': 'Kept in comments',
  'ead3/valid': 'Fixed to make it valid',
} as const;

export type RepairRule = keyof typeof REPAIR_TITLES;

/** One thing that had to be done to read a file, at its place in the original. */
export interface Repair extends Place {
  readonly rule: RepairRule;
  readonly message: string;
  /** Another reading is possible, so a person should look at it. */
  readonly doubtful: boolean;
}

/** Collects repairs by their offsets in a text. */
export class RepairLog {
  private readonly entries: (Omit<Repair, keyof Place> & { readonly at: number })[] = [];
  private readonly said = new Set<string>();

  add(rule: RepairRule, at: number, message: string, doubtful: boolean = false): void {
    this.entries.push({ rule, at, message, doubtful });
  }

  /** For a habit of the whole file, which is listed at its first place only. */
  once(rule: RepairRule, at: number, message: string): void {
    if (!this.said.has(message)) this.add(rule, at, message);
    this.said.add(message);
  }

  /** The repairs in the order of `text`. */
  placed(text: string): (Repair & { readonly at: number })[] {
    const sorted = this.entries.toSorted((a, b) => a.at - b.at);
    const places = placesIn(
      text,
      sorted.map(({ at }) => at),
    );
    return sorted.map((entry, index) => ({ ...entry, ...itemAt(places, index) }));
  }
}
