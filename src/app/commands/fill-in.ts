import { alone } from '../../document/edits/edit.ts';
import { setFieldText } from '../../document/edits/fields.ts';
import type { Finding } from '../../validation/finding.ts';
import { Draft } from '../draft/draft.ts';
import type { Box } from '../draft/screen.ts';
import type { Choice } from '../ui/search.ts';
import { fix } from './fixes.ts';
import { bringIntoView, selectNode, showAttributes } from './navigation.ts';
import { goToFinding, isToFillIn, typeThere } from './places.ts';

/** The wordings that the profile lists for the line at `pos`, each of which writes itself there. */
export function termChoices(draft: Draft, pos: number): Choice[] {
  const { rules } = draft.profile.matcher.placeAt(draft.doc, pos);
  const terms = rules.find(({ kind, allowed }) => kind === 'text' && allowed.length > 1)?.allowed ?? [];
  return terms.map((label) => ({ label, run: () => void draft.perform(alone(setFieldText(pos, label))) }));
}

/** Puts the user where they can supply what a finding lacks: in its line, its attribute or its list of terms. */
export function fillIn(draft: Draft, finding: Finding, at?: Box): void {
  const { pos, attribute } = finding;
  if (finding.fix?.reveals) return void fix(draft, [finding]);
  if (attribute) {
    selectNode(draft, pos);
    bringIntoView(draft);
    return showAttributes(draft, attribute);
  }
  goToFinding(draft, finding);
  if (!isToFillIn(draft, pos)) return draft.notify(finding.message);
  draft.screen.setState({ pane: 'text' });
  typeThere(draft);
  const terms = termChoices(draft, pos);
  if (terms.length) draft.ask('Pick a term', terms, at);
}
