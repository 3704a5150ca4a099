import { type ReactNode, useMemo } from 'react';
import { findingAidTitle } from '../../../description/captions.ts';
import { rootOf } from '../../../document/describe.ts';
import { textAt } from '../../../document/selector.ts';
import { Refusal } from '../../../xml/refusal.ts';
import type { RecoveredAid, Recovery } from '../../../xml/repair/recover.ts';
import { openFindingAid } from '../../commands/files/open-source.ts';
import { closeDeskDialog, showDeskDialog } from '../../draft/desk.ts';
import type { GivenFile } from '../../draft/origin.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { fold } from '../../ui/search.ts';
import { SearchableList } from '../../ui/SearchableList.tsx';
import './wrapper.css';

/** Asks which of the finding aids in one file to open. */
export default function WrapperDialog({ file, recovery }: { file: GivenFile; recovery: Recovery }): ReactNode {
  const all = useMemo(
    () =>
      (recovery.findingAids as readonly RecoveredAid[]).map((aid) => {
        const { doc } = aid;
        const [title, id] =
          doc instanceof Refusal
            ? [doc.message, '']
            : [findingAidTitle(doc), textAt(rootOf(doc), 'archdesc/did/unitid, eadheader/eadid')];
        return { aid, title, id, words: fold(`${title} ${id}`) };
      }),
    [recovery],
  );
  const open = ({ aid }: { aid: RecoveredAid }): void => void openFindingAid(file, recovery, aid);
  const fixAll = (): void => {
    const files = [{ file: new File([file.bytes], file.name), path: file.name }];
    showDeskDialog({ name: 'folder', folder: { files, loader: file.loader ?? (() => undefined) } });
  };
  return (
    <Dialog
      title={`${file.name} holds ${all.length.toLocaleString('en')} finding aids`}
      size="wide"
      onClose={closeDeskDialog}
    >
      <SearchableList
        items={all}
        label="Finding aids"
        searchLabel="Search the finding aids"
        placeholder="Search by title or number"
        className="aid-list"
        rowHeight={36}
        onChoose={open}
        footer={(selected) => (
          <>
            <button className="button at-start" onClick={fixAll}>
              Check and fix them all
            </button>
            <button className="button" onClick={closeDeskDialog}>
              Cancel
            </button>
            <button className="button is-primary" disabled={!selected} onClick={() => selected && open(selected)}>
              Open
            </button>
          </>
        )}
      >
        {({ title, id }) => (
          <>
            <span dir="auto">{title}</span> <small>{id}</small>
          </>
        )}
      </SearchableList>
    </Dialog>
  );
}
