import { CircleCheck } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { CLEAN_UPS } from '../../../cleanup/clean-ups.ts';
import { useEditor } from '../../draft/context.ts';
import { takeFocus } from '../../ui/focus.ts';
import { ProgressBar } from '../../ui/ProgressBar.tsx';
import { Places } from './Places.tsx';
import { usePreviews } from './use-previews.ts';
import './cleanup.css';

export default function CleanUpView(): ReactNode {
  const doc = useEditor(({ state }) => state.doc);
  const { previews, share } = usePreviews(
    doc,
    useEditor((editor) => editor.profile),
  );
  const [picked, pick] = useState<string>();
  const [record, setRecord] = useState(false);
  const names = Object.keys(CLEAN_UPS);
  const looking = share < 1;
  const applicable = names.filter((name) => previews.get(name)?.length);
  const shown = picked && previews.get(picked)?.length !== 0 ? picked : applicable[0];
  const changes = shown ? previews.get(shown) : undefined;
  const idle = names.filter((name) => previews.get(name)?.length === 0);
  return (
    <main ref={takeFocus} tabIndex={-1} className="view cleanup-view" aria-label="Clean up" aria-busy={looking}>
      <nav aria-label="Clean-ups">
        {applicable.map((name) => (
          <button key={name} aria-current={name === shown} onClick={() => pick(name)}>
            {CLEAN_UPS[name]!.label} <span className="count">{previews.get(name)!.length.toLocaleString('en')}</span>
          </button>
        ))}
        {looking ? (
          <ProgressBar label="Looking" share={share} />
        ) : (
          idle.length > 0 && (
            <details>
              <summary>Nothing to do for {idle.length} more</summary>
              {idle.map((name) => (
                <p key={name} className="quiet">
                  {CLEAN_UPS[name]!.label}
                </p>
              ))}
            </details>
          )
        )}
      </nav>
      {changes ? (
        <Places
          key={shown}
          doc={doc}
          cleanUp={CLEAN_UPS[shown!]!}
          changes={changes}
          record={record}
          onRecord={setRecord}
        />
      ) : (
        !looking && (
          <p className="all-clean">
            <CircleCheck className="severity is-fine" aria-hidden /> There is nothing to clean up.
          </p>
        )
      )}
    </main>
  );
}
