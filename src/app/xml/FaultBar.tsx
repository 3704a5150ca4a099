import type { ReactNode } from 'react';
import type { Refusal } from '../../xml/refusal.ts';
import { SeverityIcon } from '../controls/SeverityIcon.tsx';

export function FaultBar({
  fault,
  onShow,
  children,
}: {
  fault: Refusal;
  onShow: () => void;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="banner is-error" role="alert">
      <SeverityIcon severity="error" />
      <span>
        {fault.place && (
          <button className="link" onClick={onShow}>
            Line {fault.place.line}, column {fault.place.column}.
          </button>
        )}{' '}
        {fault.message}
      </span>
      {children}
    </div>
  );
}
