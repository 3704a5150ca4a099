// Links and digital objects.

import { carried } from './attributes.ts';
import type { Attributes, Conversion, Converter } from './conversion.ts';
import { isEmpty, type Made, type Piece } from './made.ts';
import type { Source } from './source.ts';

/** The address of a link that names its file by an entity. EAD with a namespace has no entities. */
function takeEntityAddress(source: Source, conversion: Conversion): Attributes {
  const entity = source.value('entityref');
  const address = entity && !source.value('href') ? conversion.addressOf(entity) : undefined;
  if (address) source.takeValue('entityref');
  return { href: address };
}

/** A link to the outside becomes an `extref` or an `extptr`, except in an index, which does not allow those. */
export const link: Converter = (source, conversion, parent) => {
  const keepsName = source.value('target') || /^(indexentry|ptrgrp)$/.test(parent);
  const name = keepsName ? source.name : `ext${source.name}`;
  return conversion.make(name, source, [], takeEntityAddress(source, conversion));
};

/** Takes the address of `source`, and makes `words` a link to it. Without words, the link shows its title or address. */
export function linked(source: Source, conversion: Conversion, words: readonly Piece[]): Piece[] {
  const href = source.value('href');
  if (!href) return [...words];
  const shown = isEmpty(words) ? [...words, source.takeValue('linktitle') ?? href] : words;
  const attributes = ['href', 'linktitle', 'linkrole', 'arcrole', 'show', 'actuate'].flatMap((key) => {
    const value = source.takeValue(key);
    const attribute = value && carried('extref', key, value);
    return attribute ? [attribute] : [];
  });
  return [conversion.create('extref', source.pos, shown, Object.fromEntries(attributes))];
}

const takeDescription = (source: Source, conversion: Conversion): Made[] =>
  source.takeAll('descriptivenote').map((note) => conversion.make('daodesc', note));

const takeTitle = (source: Source): Attributes =>
  source.value('linktitle') ? {} : { title: source.takeValue('label') };

export const digitalObject: Converter = (source, conversion, parent) =>
  conversion.make(parent === 'daogrp' ? 'daoloc' : 'dao', source, takeDescription(source, conversion), {
    ...takeEntityAddress(source, conversion),
    ...takeTitle(source),
  });

export const digitalObjectSet: Converter = (source, conversion) =>
  conversion.make('daogrp', source, takeDescription(source, conversion), takeTitle(source));
