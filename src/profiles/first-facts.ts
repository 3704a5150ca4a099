import type { Node } from 'prosemirror-model';
import { rootOf } from '../document/describe.ts';
import { withText } from '../document/edits/adding.ts';
import { addField } from '../document/edits/fields.ts';
import { setRoot } from '../document/edits/rebuild.ts';
import { rewritten } from '../document/edits/rewriting.ts';
import { attribute, promptOf, reshape, withAttribute, type Placed } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { parseSelector, select, selectFirst } from '../document/selector.ts';
import { createState } from '../document/state.ts';
import { finishEdit } from '../validation/profile/finish-edit.ts';
import type { Profile } from '../validation/profile/profile.ts';
import { keepInStep, writeAt } from './following.ts';
import { templateIdOf } from './templates.ts';
export const CREATOR_KINDS = { persname: 'A person', famname: 'A family', corpname: 'An organization' } as const;

/** The facts of a collection that the rest of a new finding aid follows from. Any may be empty. */
export interface FirstFacts {
  readonly title: string;
  readonly creator: string;
  readonly creatorKind: keyof typeof CREATOR_KINDS;
  readonly dates: string;
  readonly identifier: string;
  readonly extent: string;
}

const CREATORS = 'archdesc/did/origination/persname, archdesc//controlaccess/persname[@role=creator]';

/** A template's root, whose creator is a person, with a creator of another kind. */
function withCreatorKind(root: Placed, kind: FirstFacts['creatorKind']): Node {
  const isBody = kind === 'corpname';
  const rename = (name: Node): Node => {
    const renamed = reshape(name, name.content, kind);
    return isBody && attribute(name, 'encodinganalog') === '100'
      ? withAttribute(renamed, 'encodinganalog', '110')
      : renamed;
  };
  const retitle = (head: Node): Node => withText(head, head.textContent.replace('Biographical', 'Historical'));
  return rewritten(root.node, [
    ...select(root, CREATORS).map(({ pos }) => ({ pos, change: rename })),
    ...select(root, 'archdesc/bioghist/head').flatMap(({ pos }) => (isBody ? { pos, change: retitle } : [])),
  ]);
}

/** A new finding aid with `facts` in its overview, and a header and title page that follow from them. */
export function withFirstFacts(doc: Node, facts: FirstFacts, profile: Profile): Node {
  const { tr } = createState(doc);
  const creator = facts.creator.trim();
  if (creator && !selectFirst(rootOf(doc), CREATORS)) {
    addField(0, itemAt(parseSelector(CREATORS), 0), '')(tr);
    finishEdit(tr, profile);
  }
  if (facts.creatorKind !== 'persname') setRoot(tr, withCreatorKind(rootOf(tr.doc), facts.creatorKind));
  const texts = {
    unittitle: facts.title,
    [`origination/${facts.creatorKind}`]: creator,
    '/unitdate': facts.dates,
    unitid: facts.identifier,
    'physdesc/extent': facts.extent,
  };
  for (const [field, text] of Object.entries(texts))
    if (text.trim()) writeAt(tr, `archdesc/did/${field}`, text.trim(), profile);
  keepInStep(tr, doc, templateIdOf(profile), profile);
  return tr.doc;
}

/** Where writing goes on: the first field of the overview, from the title on, that is still to be filled in. */
export function firstOpenField(doc: Node): number | undefined {
  const title = selectFirst(rootOf(doc), 'archdesc/did/unittitle')?.pos ?? 0;
  const open = select(rootOf(doc), 'archdesc/did//*, archdesc//p').find(
    ({ node, pos }) => pos >= title && promptOf(node),
  );
  return open && open.pos + 1;
}
