import { type ReactNode, useMemo, useState } from 'react';
import { isAllForStaff } from '../../../description/audience.ts';
import { hasPrompt } from '../../../document/prompts.ts';
import { countOf } from '../../../ead/wording.ts';
import { preparing, toFileName } from '../../../publish/ead-file.ts';
import { destinationOf } from '../../../validation/profile/pairing.ts';
import { titleOfRule } from '../../../validation/profile/statement.ts';
import { Refusal } from '../../../xml/refusal.ts';
import { AllInternal, PublicChoice } from '../../commands/controls/PublicChoice.tsx';
import { Verdict } from '../../commands/controls/Verdict.tsx';
import { useCheckedFile } from '../../commands/controls/use-checked-file.ts';
import { downloadButtonFor, isFault } from '../../commands/controls/verdict-words.ts';
import { whereIs } from '../../commands/places.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import { SeverityIcon } from '../../ui/SeverityIcon.tsx';
import { download } from '../../ui/files.ts';
import { useWork } from '../../ui/work/use-work.ts';
import { StepFrame, updateUpload } from './StepFrame.tsx';
import { useUploadChoices } from './choices.ts';

export function DownloadStep(): ReactNode {
  const draft = useDraft();
  const profile = useEditor((editor) => editor.profile);
  const validator = useEditor((editor) => editor.validator);
  const doc = useEditor(({ state }) => state.doc);
  const { flavour, fileName, forReaders } = useUploadChoices();
  const [agreed, setAgreed] = useState(false);
  const { result: prepared, share } = useWork(
    useMemo(() => preparing(doc, flavour, validator, forReaders), [doc, flavour, validator, forReaders]),
  );
  const { file, running } = useCheckedFile(prepared, toFileName(fileName));
  const ready = file instanceof Refusal ? undefined : file;
  const destination = destinationOf(profile);
  const button = downloadButtonFor(ready?.findings);
  const asks = forReaders && isAllForStaff(doc);
  const losses =
    ready?.findings.groups.filter(
      ({ severity, rule }) =>
        severity === 'warning' && destination?.lineage.slice(0, -1).some((id) => rule.startsWith(`${id}/`)),
    ) ?? [];
  const errors = useEditor(({ findings }) => findings.count(isFault));
  const sparesErrors = ready && hasPrompt(doc) && ready.findings.count(isFault) < errors;
  const save = (): void => {
    if (!ready) return;
    const name = toFileName(fileName);
    download(ready.content, name, 'application/xml');
    draft.rememberRules(name);
    draft.notify(`${name} is in your downloads.`);
  };
  return (
    <StepFrame
      title="Download"
      lead={`${toFileName(fileName)} is checked exactly as you will download it${forReaders ? ', as a public copy' : ''}.`}
      isLast
      actions={
        <button className={`button ${button.style}`} disabled={!ready || (asks && !agreed)} onClick={save}>
          {button.label}
        </button>
      }
    >
      <div className="step-body">
        <div role="status">
          <Verdict file={file} running={running} share={share} />
        </div>
        {sparesErrors && (
          <p className="quiet">
            The file has fewer errors than are counted beside the steps. It leaves out the parts of the template that
            you did not fill in, wherever EAD can do without them.
          </p>
        )}
        <PublicChoice
          doc={doc}
          checked={forReaders}
          onChange={(checked) => updateUpload(draft, { forReaders: checked })}
        />
        {asks && <AllInternal checked={agreed} onChange={setAgreed} />}
        {ready && destination && (
          <>
            <h3>What {destination.name} will still drop or show</h3>
            {!losses.length && <p className="quiet">Nothing that Fondly knows of.</p>}
            <ul className="step-list">
              {losses.map(({ rule, count, pos }) => (
                <li key={rule}>
                  <SeverityIcon severity="warning" />
                  <span>
                    {titleOfRule(rule, profile)}
                    <small>
                      {count > 1 ? `${countOf(count, 'place')}, the first in ` : ''}
                      {whereIs(ready.doc, pos)}
                    </small>
                  </span>
                </li>
              ))}
            </ul>
          </>
        )}
      </div>
    </StepFrame>
  );
}
