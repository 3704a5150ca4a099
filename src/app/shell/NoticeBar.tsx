import { X } from 'lucide-react';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { useDraft, useScreen } from '../draft/context.ts';

const SHOWN_FOR_MS = 9000;

/** Says why something was not done, or what else was done. */
export function NoticeBar(): ReactNode {
  const draft = useDraft();
  const notice = useScreen((screen) => screen.notice);
  const dismiss = useCallback(() => draft.screen.setState({ notice: null }), [draft]);
  const [held, setHeld] = useState<unknown>(null);
  useEffect(() => {
    if (!notice || held === notice) return;
    const timer = setTimeout(dismiss, SHOWN_FOR_MS);
    return () => clearTimeout(timer);
  }, [notice, held, dismiss]);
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
                notice.action?.run();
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
