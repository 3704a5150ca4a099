import type { Node } from 'prosemirror-model';
import { locationsText, titleOf } from '../../description/captions.ts';
import { isHeading } from '../../description/locator.ts';
import { kindName } from '../../document/describe.ts';
import type { Edit } from '../../document/edits/edit.ts';
import type { Insertion } from '../../document/edits/inserting.ts';
import { isComponent, isContainer, nameOf, type Placed } from '../../document/element.ts';
import { idOf } from '../../document/ids.ts';
import { elementHelp, plainName } from '../../ead/element-names.ts';
import { GROUPS } from '../../ead/element-table.ts';
import { everydayWordsFor } from '../../ead/everyday-words.ts';
import type { Draft } from '../draft/draft.ts';
import type { Box } from '../draft/screen.ts';
import type { Choice } from '../ui/search.ts';

export function insertionChoices(insertions: readonly Insertion[], run: (edit: Edit) => void): Choice[] {
  return insertions.map(({ name, label, help, place, unusual, edit }) => ({
    label,
    help,
    unusual,
    tag: name,
    aliases: everydayWordsFor(name),
    group: place,
    run: () => run(edit),
  }));
}

const FAVORITES = ['persname', 'corpname', 'famname', 'geogname', 'title', 'date', 'unitdate', 'extref', 'ref', 'emph'];

/** A choice for each element, with the most used first. */
export function elementChoices(names: readonly string[], run: (name: string) => void): Choice[] {
  const rank = (name: string): number => (FAVORITES.includes(name) ? FAVORITES.indexOf(name) : FAVORITES.length);
  return names
    .toSorted((a, b) => rank(a) - rank(b))
    .map((name) => ({
      label: plainName(name),
      help: elementHelp(name),
      tag: name,
      aliases: everydayWordsFor(name),
      run: () => run(name),
    }));
}

/** A choice for each block that is `wanted`, with its place in the hierarchy. */
export function placeChoices(doc: Node, wanted: (placed: Placed) => boolean, run: (pos: number) => void): Choice[] {
  const choices: Choice[] = [];
  (function visit(parent: Node, start: number, trail: string): void {
    parent.forEach((node, offset) => {
      if (!isContainer(node)) return;
      const pos = start + offset;
      if (wanted({ node, pos })) {
        const help = [kindName(node), locationsText(node), trail && `in ${trail}`].filter(Boolean).join(' · ');
        choices.push({ label: titleOf(node), help, minor: isComponent(node) && !isHeading(node), run: () => run(pos) });
      }
      if (nameOf(node) !== 'did')
        visit(node, pos + 1, isComponent(node) ? [trail, titleOf(node)].filter(Boolean).join(' › ') : trail);
    });
  })(doc, 0, '');
  return choices;
}

/** Asks which part to link to, by its title. */
export function askForTarget(draft: Draft, run: (pos: number) => void, at?: Box): void {
  const linkable = ({ node }: Placed): boolean =>
    isComponent(node) || GROUPS.notes.has(nameOf(node)) || nameOf(node) === 'dsc' || !!idOf(node);
  draft.ask('Link to', placeChoices(draft.doc, linkable, run), at);
}
