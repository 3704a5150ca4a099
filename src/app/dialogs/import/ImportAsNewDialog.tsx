import { lazy, useMemo, useState, type ReactNode } from 'react';
import { habitsOf } from '../../../boxlist/habits.ts';
import { flavourOf } from '../../../document/file-facts.ts';
import { newFindingAid } from '../../../profiles/templates.ts';
import { beginImported } from '../../commands/files/import.ts';
import { closeDeskDialog, type ImportOffer } from '../../draft/desk.ts';
import { findProfile, lastProfile, profileChoices } from '../../draft/settings.ts';
import { ImportReview } from './ImportReview.tsx';

const RecordReview = lazy(() => import('./RecordReview.tsx'));

/** Reviews the finding aid that a spreadsheet, a document or a catalog record would make. */
export default function ImportAsNewDialog({ offer }: { offer: ImportOffer }): ReactNode {
  const [id, setId] = useState(() => (lastProfile().pair?.guideline ?? lastProfile()).id);
  const style = useMemo(() => {
    const profile = findProfile(id);
    const template = newFindingAid(profile);
    return { habits: habitsOf(template, profile), flavour: flavourOf(template), isNew: true };
  }, [id]);
  const Review = offer.source.kind === 'catalog' ? RecordReview : ImportReview;
  return (
    <Review
      offer={offer}
      style={style}
      verb={() => 'Create the finding aid'}
      onAccept={(imported) => beginImported(offer, imported, findProfile(id))}
      onClose={closeDeskDialog}
    >
      <label className="inline-field">
        Guidelines
        <select className="input" value={id} onChange={({ target }) => setId(target.value)}>
          {profileChoices().map((profile) => (
            <option key={profile.id} value={profile.id}>
              {profile.name}
            </option>
          ))}
        </select>
      </label>
    </Review>
  );
}
