import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, Suspense, useEffect, useId, useRef, useState } from 'react';
import { Boundary } from './Boundary';
import { Loading } from './Main';

interface Props {
  /** The button's text, and the dialog's title. */
  label: string;
  icon: ReactNode;
  /** Rendered only while the dialog is open. */
  children(close: () => void): ReactNode;
}

/** A button, and the modal dialog that it opens. */
export function Dialog({ label, icon, children }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  const dialog = useRef<HTMLDialogElement>(null);
  const title = useId();
  useEffect(() => {
    if (open) dialog.current?.showModal();
  }, [open]);
  const close = (): void => dialog.current?.close();
  return (
    <>
      <button type="button" className="quiet" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {icon}
        <span className="button-label">{label}</span>
      </button>
      {open && (
        <dialog ref={dialog} aria-labelledby={title} closedby="any" onClose={() => setOpen(false)}>
          <header>
            <h2 id={title}>{label}</h2>
            <button type="button" className="quiet icon" aria-label="Close" onClick={close}>
              <X />
            </button>
          </header>
          <Boundary what={label}>
            <Suspense fallback={<Loading />}>{children(close)}</Suspense>
          </Boundary>
        </dialog>
      )}
    </>
  );
}
