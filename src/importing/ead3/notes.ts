import { countOf } from '../../ead/wording.ts';
import type { RepairRule } from '../../xml/repair/log.ts';

export interface ConversionNote {
  readonly rule: RepairRule;
  /** In the EAD3 document. */
  readonly pos: number;
  readonly message: string;
  readonly doubtful: boolean;
}

/** What a conversion did. A change that is made all over a file is listed once, at its first place, with its count. */
export class ConversionNotes {
  private readonly counted = new Map<string, { rule: RepairRule; pos: number; count: number }>();
  private readonly doubts: ConversionNote[] = [];

  add(rule: RepairRule, pos: number, message: string): void {
    const known = this.counted.get(message);
    this.counted.set(message, { rule, pos: Math.min(pos, known?.pos ?? pos), count: (known?.count ?? 0) + 1 });
  }

  /** For a change that a person should look at, wherever it is made. */
  doubt(rule: RepairRule, pos: number, message: string): void {
    this.doubts.push({ rule, pos, message, doubtful: true });
  }

  /** In document order. */
  all(): ConversionNote[] {
    const sure = [...this.counted].map(([message, { rule, pos, count }]) => ({
      rule,
      pos,
      message: count > 1 ? `${message} This was done in ${countOf(count, 'place')}.` : message,
      doubtful: false,
    }));
    return [...sure, ...this.doubts].sort((a, b) => a.pos - b.pos);
  }
}
