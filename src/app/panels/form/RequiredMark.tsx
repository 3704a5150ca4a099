import type { ReactNode } from 'react';
import type { Rule } from '../../../validation/profile/rule.ts';

/** Beside a label: whether the profile requires or recommends the field. The input says so to screen readers. */
export function RequiredMark({ rule }: { rule: Rule | undefined }): ReactNode {
  if (!rule || rule.optional) return null;
  return (
    <span
      className={`required-mark is-${rule.severity}`}
      title={rule.source}
      data-text={rule.severity === 'error' ? '*' : 'recommended'}
      aria-hidden
    />
  );
}
