import { type MouseEvent, type ReactNode } from 'react';
import { type Hint } from '../../../ead/hints.ts';
import './field-hint.css';

export function HintText({ help, example }: Hint): ReactNode {
  return (
    <>
      {help}{' '}
      {example && (
        <span className="hint-example">
          Example: <i>{example}</i>
        </span>
      )}
    </>
  );
}

/** Describes the input that refers to `id`. It is shown at the foot of the panel while that input has the focus. */
export function FieldHint({ id, label, hint }: { id: string; label: string; hint: Hint }): ReactNode {
  return (
    <p id={id} className="field-hint" data-label={label} lang="en" onMouseDown={(event) => event.preventDefault()}>
      <HintText {...hint} />
    </p>
  );
}

/** For a panel's `onClick`: moves an input out from under the hint that the click has brought up. */
export function keepClearOfHint({ target }: MouseEvent): void {
  if (target instanceof Element && target.matches('input, textarea')) target.scrollIntoView({ block: 'nearest' });
}
