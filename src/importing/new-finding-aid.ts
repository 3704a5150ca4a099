import type { Node } from 'prosemirror-model';
import type { Transaction } from 'prosemirror-state';
import { rootOf } from '../document/describe.ts';
import type { Declined } from '../document/edits/edit.ts';
import { addField } from '../document/edits/fields.ts';
import { setNode, setRoot } from '../document/edits/rebuild.ts';
import { rewritten } from '../document/edits/rewriting.ts';
import { attribute, createElement, isComponent, nameOf, withAttribute, withContent } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { complete, stage, type Work } from '../document/large/work.ts';
import { parseSelector, select, selectFirst, textAt, valueAt } from '../document/selector.ts';
import { createState } from '../document/state.ts';
import { keepInStep, writeAt } from '../profiles/following.ts';
import { templateIdOf } from '../profiles/templates.ts';
import { fixingSafely } from '../validation/fixing.ts';
import { finishing } from '../validation/profile/finish-edit.ts';
import type { Profile } from '../validation/profile/profile.ts';
import type { Imported, ImportedHeader } from './imported.ts';
import { placing } from './placing.ts';
import { withSchemeNamed, withStatements } from './stated-template.ts';

const FILE = 'eadheader/filedesc';
const TITLE = `${FILE}/titlestmt/titleproper[!@type=filing]`;
const ADDRESS = `${FILE}/publicationstmt/address`;

/** The source's title for the finding aid, without the dates at its end if the template has those in a place of their own. */
function titleWords(doc: Node, title: string): string {
  const dates = textAt(rootOf(doc), `${TITLE}/date`);
  return dates && title.endsWith(dates) ? title.slice(0, -dates.length).trimEnd() : title;
}

function writeHeader(tr: Transaction, header: ImportedHeader, profile: Profile): void {
  const add = (selector: string, text: string): void => {
    const { doc } = tr;
    if (!addField(0, itemAt(parseSelector(selector), 0), text)(tr))
      setRoot(tr, complete(finishing(tr.doc, doc, profile)));
  };
  const write = (selector: string, text: string | undefined): void => {
    if (text && selectFirst(rootOf(tr.doc), selector)) writeAt(tr, selector, text, profile);
    else if (text) add(selector, text);
  };
  const { title, author, sponsor, publisher, address = [], date, notes = [] } = header;
  write(TITLE, title && titleWords(tr.doc, title));
  write(`${FILE}/titlestmt/author`, author);
  write(`${FILE}/titlestmt/sponsor`, sponsor);
  write(`${FILE}/publicationstmt/publisher`, publisher);
  const usual = address.length ? selectFirst(rootOf(tr.doc), ADDRESS) : undefined;
  if (usual) setNode(tr, usual.pos, withContent(usual.node, []));
  for (const line of address) add(`${ADDRESS}/addressline`, line);
  write(`${FILE}/publicationstmt/date`, date);
  for (const line of notes) add(`${FILE}/notestmt/note`, line);
}

/** A template without the empty series that it may start with. */
function withoutSampleList(template: Node): Node {
  const lists = select(rootOf(template), 'archdesc/dsc');
  const emptied = (list: Node): Node =>
    withContent(
      list,
      list.children.filter((child) => !isComponent(child)),
    );
  return withContent(
    template,
    rewritten(
      rootOf(template).node,
      lists.map(({ pos }) => ({ pos, change: emptied })),
    ),
  );
}

/** Gives the container list the heading that it has in the source. */
function writeListHeading(tr: Transaction, heading: string | undefined): void {
  const list = selectFirst(rootOf(tr.doc), 'archdesc/dsc');
  if (!list || !heading) return;
  const rest = list.node.children.filter((child) => nameOf(child) !== 'head');
  setNode(tr, list.pos, withContent(list.node, [createElement('head', heading), ...rest]));
}

/** `field`, and if it is the bare name of a repository, with that name tagged as the template has it. */
function taggedAsIn(template: Node, field: Node): Node {
  const isBareName = nameOf(field) === 'repository' && field.childCount === 1 && field.child(0).isText;
  if (!isBareName || !selectFirst(rootOf(template), 'archdesc/did/repository/corpname')) return field;
  return withContent(field, createElement('corpname', field.content, { inline: true }));
}

/** `field`, and if it is the collection's number, with the repository's codes that the template has on that. */
function codedAsIn(template: Node, field: Node): Node {
  if (nameOf(field) !== 'unitid' || attribute(field, 'type')) return field;
  return ['countrycode', 'repositorycode'].reduce(
    (unitid, name) =>
      withAttribute(
        unitid,
        name,
        attribute(unitid, name) ?? (valueAt(rootOf(template), 'archdesc/did/unitid', name) || undefined),
      ),
    field,
  );
}

/** The finding aid that the profile's `template` makes with `imported` in it, after the profile's fixes. */
export function* findingAidFrom(template: Node, imported: Imported, profile: Profile): Work<Node | Declined> {
  const { statements, components } = imported;
  const stated = statements ? withStatements(template, statements, profile) : template;
  const start = components.length ? withoutSampleList(stated) : stated;
  const overview = imported.overview.map((field) => codedAsIn(template, taggedAsIn(template, field)));
  const placed = yield* stage(0, 0.5, placing(start, { ...imported, overview }, { profile, isNew: true }));
  if ('reason' in placed) return placed;
  const { tr } = createState(placed);
  keepInStep(tr, template, templateIdOf(profile), profile);
  writeHeader(tr, imported.header, profile);
  writeListHeading(tr, imported.listHeading);
  const fixed = yield* stage(0.5, 1, fixingSafely(tr.doc, profile));
  return statements ? withSchemeNamed(fixed) : fixed;
}
