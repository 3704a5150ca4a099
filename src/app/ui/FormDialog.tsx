import type { ComponentProps, FormEvent, ReactNode } from 'react';
import { Dialog } from './Dialog.tsx';

export function TextField({ label, ...input }: { label: string } & ComponentProps<'input'>): ReactNode {
  return (
    <label className="field">
      {label}
      <input className="input" dir="auto" {...input} />
    </label>
  );
}

interface FormDialogProps {
  readonly title: string;
  readonly verb: string;
  /** Gets the trimmed value of each named field. The dialog stays until what it returns has settled. */
  readonly onSubmit: (values: Record<string, string | undefined>) => unknown;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A dialog that asks for a few values and does one thing with them. */
export function FormDialog({ title, verb, onSubmit, onClose, children }: FormDialogProps): ReactNode {
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const outcome = onSubmit(
      Object.fromEntries(
        [...new FormData(event.currentTarget)].map(([name, value]) => [name, (value as string).trim()]),
      ),
    );
    void Promise.resolve(outcome).finally(onClose);
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <form onSubmit={submit}>
        {children}
        <footer>
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          <button className="button is-primary">{verb}</button>
        </footer>
      </form>
    </Dialog>
  );
}
