import type { ReactNode } from 'react';
import { SeverityIcon } from '../SeverityIcon.tsx';
import type { CodePlace } from './code.ts';

interface FaultBarProps {
  readonly fault: { readonly message: string; readonly place?: CodePlace };
  readonly onShow: () => void;
  readonly children?: ReactNode;
}

export function FaultBar({ fault, onShow, children }: FaultBarProps): ReactNode {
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
