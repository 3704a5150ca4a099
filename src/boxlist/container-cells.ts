import type { Node } from 'prosemirror-model';
import { boxAndFolderIn, kindOfContainer } from '../description/containers.ts';
import { childNamed, plainText } from '../document/describe.ts';
import { createElement, withContent } from '../document/element.ts';
import { named, replacing, retypedOrGone, withField, withOverview } from './fields.ts';
import { type Habits, isBoxFolder } from './habits.ts';

export const typeOf = (container: Node): string => kindOfContainer(container) || 'container';

const partsOf = (container: Node): ReturnType<typeof boxAndFolderIn> => boxAndFolderIn(plainText(container));

const isPaired = (type: string): boolean => type === 'box' || type === 'folder';

export function readContainer(unit: Node, type: string): string {
  return named(childNamed(unit, 'did'), 'container')
    .flatMap((node) =>
      typeOf(node) === type
        ? plainText(node)
        : isPaired(type) && isBoxFolder(node)
          ? partsOf(node)[type === 'box' ? 0 : 2]
          : [],
    )
    .filter(Boolean)
    .join('; ');
}

export function writeContainer(unit: Node, type: string, text: string, habits: Habits): Node {
  return withOverview(unit, (did) => {
    const all = named(did, 'container');
    const own = all.filter((node) => typeOf(node) === type || (isPaired(type) && isBoxFolder(node)));
    const texts = own.length > 1 ? text.split(/\s*;\s*/) : [text];
    const textFor = (node: Node, index: number): string => {
      const value = (index === own.length - 1 ? texts.slice(index).join('; ') : texts[index]) ?? '';
      if (typeOf(node) === type) return value;
      const [box, separator = habits.boxFolder?.separator ?? '/', folder] = partsOf(node);
      const [newBox, newFolder] = type === 'box' ? [value, folder] : [box, value];
      return newFolder ? newBox + separator + newFolder : newBox;
    };
    if (own.length)
      return replacing(
        did,
        own,
        own.map((node, index) => retypedOrGone(node, textFor(node, index))),
      );
    if (!text) return did;
    const joined =
      isPaired(type) && !all.some((node) => isPaired(typeOf(node))) && !(type === 'box' && boxAndFolderIn(text)[1])
        ? habits.boxFolder
        : undefined;
    const attributes: Record<string, string> =
      type === 'container' ? {} : { type: joined?.type ?? habits.types.get(type) ?? type };
    const fresh = createElement('container', joined && type === 'folder' ? joined.separator + text : text, {
      attributes,
    });
    return type === 'box' && all[0]
      ? withContent(did, did.children.toSpliced(did.children.indexOf(all[0]), 0, fresh))
      : withField(did, fresh, habits);
  });
}
