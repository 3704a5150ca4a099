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
  /** Gets the same values from a button “See first”, and must take the place of this dialog. */
  readonly onReview?: (values: Record<string, string | undefined>) => unknown;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

const valuesIn = (form: HTMLFormElement): Record<string, string> =>
  Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, (value as string).trim()]));

/** A dialog that asks for a few values and does one thing with them. */
export function FormDialog({ title, verb, onSubmit, onReview, onClose, children }: FormDialogProps): ReactNode {
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    void Promise.resolve(onSubmit(valuesIn(event.currentTarget))).finally(onClose);
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <form onSubmit={submit}>
        {children}
        <footer>
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          {onReview && (
            <button
              type="button"
              className="button"
              onClick={({ currentTarget: { form } }) => form?.reportValidity() && onReview(valuesIn(form))}
            >
              See first
            </button>
          )}
          <button className="button is-primary">{verb}</button>
        </footer>
      </form>
    </Dialog>
  );
}
