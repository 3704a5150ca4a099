import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Severity } from '../../validation/finding.ts';

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info };
const LABELS = { error: 'Error', warning: 'Warning', info: 'Note' };

export function SeverityIcon({ severity }: { severity: Severity }): ReactNode {
  const Icon = ICONS[severity];
  return <Icon role="img" aria-label={LABELS[severity]} className={`severity is-${severity}`} />;
}
