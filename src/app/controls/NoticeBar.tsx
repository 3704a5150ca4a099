import { X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useScreen } from '../stores/screen.ts';

const SHOWN_FOR_MS = 9000;

const dismiss = (): void => useScreen.setState({ notice: null });

/** Says why something was not done, or what else was done. */
export function NoticeBar(): ReactNode {
  const notice = useScreen((screen) => screen.notice);
  const [held, setHeld] = useState<unknown>(null);
  useEffect(() => {
    if (!notice || held === notice) return;
    const timer = setTimeout(dismiss, SHOWN_FOR_MS);
    return () => clearTimeout(timer);
  }, [notice, held]);
  return (
    <div role="status" aria-label="Notices" className="notice-area">
      {notice && (
        <div
          className="notice"
          onPointerEnter={() => setHeld(notice)}
          onPointerLeave={() => setHeld(null)}
          onFocus={() => setHeld(notice)}
        >
          <span>{notice.text}</span>
          {notice.action && (
            <button
              onClick={() => {
                dismiss();
                notice.action!.run();
              }}
            >
              {notice.action.label}
            </button>
          )}
          <button aria-label="Dismiss" onClick={dismiss}>
            <X aria-hidden />
          </button>
        </div>
      )}
    </div>
  );
}
