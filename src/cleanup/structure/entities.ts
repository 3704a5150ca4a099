import type { Node } from 'prosemirror-model';
import { attributesOf, textNodes, withAttributes, type EntityStatus } from '../../document/element.ts';
import type { FileFacts } from '../../document/file-facts.ts';
import { itemAt } from '../../document/item-at.ts';
import { PREDEFINED } from '../../xml/references.ts';
import { namedCharacter } from '../../xml/repair/characters.ts';
import type { Site } from '../walk.ts';
import { note } from './notes.ts';

/** The text for an undeclared entity. Undefined if a missing entity file might declare it. */
function textFor(name: string, { doctype }: FileFacts, site: Site): string | undefined {
  const character = namedCharacter(name);
  if (character) note(site, 'fix/entity', `“&${name};” becomes “${character}”.`);
  else if (doctype?.unread.length) return undefined;
  else note(site, 'fix/entity', `Nothing says what “&${name};” stands for, so it is kept as text.`, true);
  return character ?? `&${name};`;
}

/** An entity reference as it is, or its text where the reference is not valid. */
export function fixReference(entity: Node, file: FileFacts, site: Site): Node | readonly Node[] {
  const name = entity.attrs.name as string;
  const status = entity.attrs.status as EntityStatus;
  const text = status === 'undeclared' ? textFor(name, file, site) : undefined;
  if (text !== undefined) return textNodes(text);
  if (status !== 'resolved' || file.flavour === 'dtd') return entity;
  note(site, 'fix/entity', `“&${name};” is written out, because EAD with a namespace has no entities.`);
  return entity.children;
}

export function withReferencesInValues(node: Node, file: FileFacts, site: Site): Node {
  const attributes = attributesOf(node);
  if (!attributes.some(({ unknownEntity }) => unknownEntity)) return node;
  const fixed = attributes.map((old) => {
    let open = !old.unknownEntity;
    const unknown = new Set(
      Array.from((old.raw ?? '').matchAll(/&([^#;&]+);/g), (found) => itemAt(found, 1)).filter(
        (name) => !PREDEFINED.has(name),
      ),
    );
    const value = old.value.replace(/&([^#;&]+);/g, (whole, name: string) => {
      const text = !open && (unknown.has(name) || name === old.unknownEntity) ? textFor(name, file, site) : whole;
      open ||= text === undefined;
      return text ?? whole;
    });
    return open ? old : { ...old, value, raw: undefined, unknownEntity: undefined };
  });
  return fixed.some((attribute, index) => attribute !== attributes[index]) ? withAttributes(node, fixed) : node;
}
