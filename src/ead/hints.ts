import { ATTRIBUTE_EXAMPLES } from './attribute-examples.ts';
import { attributeHelp, wordingKeys } from './attribute-names.ts';
import { ELEMENT_EXAMPLES } from './element-examples.ts';
import { elementHelp } from './element-names.ts';
import { isComponentName } from './grammar.ts';

/** What to tell someone who is about to fill something in. What EAD does not know has no example. */
export interface Hint {
  readonly help: string;
  readonly example?: string;
}

/** The elements that mean something more exact inside another, as `parent/element`. */
const IN_CONTEXT: Readonly<Record<string, Hint>> = {
  'origination/persname': {
    help: 'The person who made or gathered the material, last name first.',
    example: 'Hale, Josiah, 1838-1909',
  },
  'origination/famname': { help: 'The family that made or gathered the material.', example: 'Hale family' },
  'origination/corpname': {
    help: 'The organization that made or gathered the material.',
    example: 'Hale Woolen Company',
  },
  'repository/corpname': {
    help: 'The institution that gives access to the material.',
    example: 'Alder Falls Historical Society',
  },
  'langmaterial/language': { help: 'A language in which the material is written.', example: 'French' },
  'langusage/language': { help: 'A language in which this description is written.', example: 'English' },
  'publicationstmt/date': { help: 'When the finding aid was published.', example: '2020' },
  'creation/date': { help: 'When the finding aid was encoded.', example: 'May 2020' },
  'titleproper/date': { help: 'The dates of the material, as the title gives them.', example: '1871-1954' },
  'change/date': { help: 'When the finding aid was changed.', example: 'March 2021' },
  'change/item': { help: 'What was changed in the finding aid.', example: 'Added the 2019 accession.' },
  'component/unittitle': {
    help: 'What this series, file or item is called. Use the creator’s own title if it tells enough.',
    example: 'Letters from wool dealers',
  },
  'component/unitdate': {
    help: 'When the material in this part was created.',
    example: '1890-1899, or May 14, 1923, or undated',
  },
  'component/unitid': { help: 'The number or code of this part, if it has its own.', example: '2.1' },
  'component/extent': { help: 'How much material there is in this part.', example: '3 folders' },
  'filing/titleproper': {
    help: 'The title as it should sort in a list of finding aids.',
    example: 'Hale (Josiah) papers',
  },
};

function firstIn<Value>(table: Readonly<Record<string, Value>>, keys: readonly string[]): Value | undefined {
  const key = keys.find((candidate) => Object.hasOwn(table, candidate));
  return key === undefined ? undefined : table[key];
}

/** `contexts` may have the tag of the element around it, `component` within a component, and the element's `type`. */
export function elementHint(name: string, contexts: readonly string[] = []): Hint {
  const exact = firstIn(
    IN_CONTEXT,
    contexts.map((context) => `${context}/${name}`),
  );
  return exact ?? { help: elementHelp(name), example: firstIn(ELEMENT_EXAMPLES, [isComponentName(name) ? 'c' : name]) };
}

export function attributeHint(element: string, attribute: string): Hint {
  return {
    help: attributeHelp(element, attribute),
    example: firstIn(ATTRIBUTE_EXAMPLES, wordingKeys(element, attribute)),
  };
}
