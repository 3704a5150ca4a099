import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const ICONS = {
  error: <CircleAlert role="img" aria-label="Error" className="severity is-error" />,
  warning: <TriangleAlert role="img" aria-label="Warning" className="severity is-warning" />,
  info: <Info role="img" aria-label="Note" className="severity is-info" />,
};

export function SeverityIcon({ severity }: { severity: keyof typeof ICONS }): ReactNode {
  return ICONS[severity];
}
