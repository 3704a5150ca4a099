import type { Node } from 'prosemirror-model';
import { itemAt } from '../document/item-at.ts';
import { RULES, type Finding, type Severity } from '../validation/finding.ts';
import type { Refusal } from '../xml/refusal.ts';
import type { Repair } from '../xml/repair/log.ts';
import { locate } from '../xml/write.ts';

/** A finding as the JSON report has it. */
export interface ReportedFinding {
  readonly severity: Severity;
  readonly rule: string;
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

/** `findings`, which are in document order, with their lines and columns. */
export function placed(doc: Node, findings: readonly Finding[]): ReportedFinding[] {
  const places = locate(
    doc,
    findings.map(({ pos }) => pos),
  );
  return findings.map(({ severity, rule, message, source }, index) => ({
    severity,
    rule,
    message: source ? `${message} (${source})` : message,
    ...itemAt(places, index),
  }));
}

/** A refusal as a finding. With `fixable`, the message suggests `convert --fix`. */
export function refused({ kind, message, place }: Refusal, fixable: boolean = false): ReportedFinding {
  const rule = kind === 'malformed' || kind === 'wrapped' ? RULES[kind] : RULES.unreadable;
  const advice = kind === 'ead3' ? ' “fondly convert --fix” does that.' : fixable ? ' Try “fondly convert --fix”.' : '';
  return { severity: 'error', rule, message: message + advice, line: place?.line ?? 1, column: place?.column ?? 1 };
}

export function repaired({ rule, message, line, column, doubtful }: Repair): ReportedFinding {
  return { severity: doubtful ? 'warning' : 'info', rule, message, line, column };
}

export function asText(file: string, findings: readonly ReportedFinding[]): string {
  return findings
    .map(
      ({ severity, rule, message, line, column }) => `${file}:${line}:${column}: ${severity}: ${message} [${rule}]\n`,
    )
    .join('');
}
