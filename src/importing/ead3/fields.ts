// The fields of an overview, other than its names and dates.

import { containerKindIn } from '../../description/containers.ts';
import { nameOfLanguage, nameOfScript } from '../../description/languages.ts';
import { lettersOf } from '../../document/describe.ts';
import type { Conversion, Converter } from './conversion.ts';
import { isEmpty, joined, sentences, trimmed, type Made, type Piece } from './made.ts';
import { isSource, type Source } from './source.ts';

interface Remarks {
  /** The text of each paragraph that readers may see. */
  readonly open: readonly (readonly Piece[])[];
  /** The others, each as a field of its own. */
  readonly internal: readonly Made[];
}

/** Takes the descriptive notes of `source`, for a `field` that holds only a line of text. */
function takeRemarks(source: Source, conversion: Conversion, field: string): Remarks {
  const open: Piece[][] = [];
  const internal: Made[] = [];
  for (const note of source.takeAll('descriptivenote')) {
    for (const paragraph of note.takeAll('p')) {
      if (!note.isInternal && !paragraph.isInternal) open.push(conversion.unwrap(paragraph, field));
      else internal.push(Object.assign(conversion.make(field, paragraph), { isInternal: true }));
    }
    open.push(conversion.unwrap(note, field));
  }
  return { open, internal };
}

function amountOf(source: Source, conversion: Conversion): Piece[] {
  const quantity = source.takeFirst('quantity');
  const isApproximate = /^(true|1)$/.test(quantity?.takeValue('approximate') ?? '');
  const number = conversion.unwrap(quantity, 'extent', isApproximate ? ['approximately '] : []);
  return joined([number, conversion.unwrap(source.takeFirst('unittype'), 'extent')], ' ');
}

/** The extent of a structured description, and its details. A `parallel` extent stands in parentheses. */
function measured(
  source: Source,
  conversion: Conversion,
  isParallel: boolean,
  summary: readonly Piece[] = [],
): { line: Piece[]; after: readonly Made[] } {
  const amount = amountOf(source, conversion);
  const kind = source.takeValue('physdescstructuredtype');
  const type = kind && !kind.startsWith('other') ? kind : source.takeValue('otherphysdescstructuredtype');
  const extent = conversion.create('extent', source.pos, isParallel ? ['(', ...amount, ')'] : amount, { type });
  const details = source.takeAll('physfacet', 'dimensions').map((detail) => conversion.convert(detail, 'physdesc'));
  const { open, internal } = takeRemarks(source, conversion, 'physdesc');
  conversion.notes.add('ead3/overview', source.pos, 'A quantity and its unit became one extent.');
  return { line: sentences([joined([[extent], summary, ...details], ' '), ...open]), after: internal };
}

/** Whether it covers the whole or a part, in the attribute that ArchivesSpace uses for that. */
function takeCoverage(source: Source): { altrender?: string } {
  return source.value('altrender') ? {} : { altrender: source.takeValue('coverage') };
}

function described(source: Source, conversion: Conversion, summary?: readonly Piece[]): Piece[] {
  const { line, after } = measured(source, conversion, false, summary);
  return conversion.unwrap(source, 'did', [conversion.make('physdesc', source, line, takeCoverage(source)), ...after]);
}

export const structuredExtent: Converter = (source, conversion) => described(source, conversion);

/** The extents of an overview that ArchivesSpace has followed with a summary of their containers, each with that. */
export function summariesIn(did: Source): [extent: Source, summary: Source][] {
  const fields = did.children.filter(isSource);
  return fields.flatMap((summary, index): [Source, Source][] => {
    const extent = fields[index - 1];
    const isSummary = summary.name === 'physdesc' && summary.value('localtype') === 'container_summary';
    return isSummary && extent?.name === 'physdescstructured' && !summary.holdsInternal ? [[extent, summary]] : [];
  });
}

/** The containers hold the same papers. In a field of their own, they would seem to be more. */
export function extentWithSummary(source: Source, summary: Source, conversion: Conversion): Piece[] {
  summary.takeValue('localtype');
  const isBare = !!summary.words && !/^in\s|[()]/i.test(summary.words);
  const words = trimmed(conversion.content(summary, 'extent'));
  const extent = conversion.make('extent', summary, isBare ? ['(', ...words, ')'] : words, { altrender: 'carrier' });
  conversion.notes.add('ead3/overview', summary.pos, 'A summary of containers now follows its extent.');
  return described(source, conversion, [extent]);
}

/** Whether the members of a set measure the same papers, and can be said in one breath. */
function areParallel(set: Source, members: readonly Source[]): boolean {
  const parallel = set.value('parallel');
  const isSaid = parallel ? /^(true|1)$/.test(parallel) : members.every((one) => one.value('coverage') === 'whole');
  const units = new Set(members.map((one) => lettersOf(one.all('unittype')[0]?.words ?? '')));
  const labels = new Set(members.flatMap((one) => one.value('label') ?? []));
  return isSaid && units.size === members.length && labels.size < 2 && !members.some((one) => one.holdsInternal);
}

export const extentSet: Converter = (source, conversion) => {
  const members = source.takeAll('physdescstructured');
  if (!areParallel(source, members)) {
    for (const key of ['label', 'encodinganalog']) {
      const value = members.some((member) => member.value(key)) ? undefined : source.takeValue(key);
      for (const member of members) if (value) member.attributes.set(key, value);
    }
    return conversion.unwrap(
      source,
      'did',
      members.flatMap((member) => conversion.convert(member, 'did')),
    );
  }
  source.takeValue('parallel');
  const lines = members.map((member, index) => {
    for (const key of ['label', 'encodinganalog', 'coverage']) {
      const value = member.value(key);
      if (value && (source.value(key) ?? value) === value) source.attributes.set(key, member.takeValue(key) ?? value);
    }
    return conversion.unwrap(member, 'physdesc', measured(member, conversion, index > 0).line);
  });
  return conversion.make('physdesc', source, joined(lines, ' '), takeCoverage(source));
};

/** A language, which gets its name if it has only a code. */
export function language(source: Source, conversion: Conversion, script?: string): Made {
  const name = source.words ? undefined : nameOfLanguage(source.value('langcode'));
  return conversion.make('language', source, name ? [name] : [], { scriptcode: script });
}

/** What is left to say of a script whose code is on its language. */
function restOfScript(script: Source, code: string | undefined, conversion: Conversion, field: string): Piece[] {
  const { words } = script;
  if (words && lettersOf(nameOfScript(code) ?? '').startsWith(lettersOf(words))) {
    script.takeRest();
    return conversion.unwrap(script, field, [{ kind: 'kept', text: `script ${words}` }]);
  }
  const pieces = trimmed(conversion.unwrap(script, field));
  return isEmpty(pieces) ? pieces : [' (script: ', ...pieces, ')'];
}

/** Takes the languages and scripts of a set or a declaration. EAD 2002 gives a language one script at most. */
export function takeLanguages(source: Source, conversion: Conversion, field: string): Piece[] {
  const languages = source.takeAll('language');
  const scripts = source.takeAll('script');
  const [only] = scripts;
  const isShared = only && scripts.length === 1 && languages.length > 0 && !only.isInternal;
  const code = isShared ? only.takeValue('scriptcode') : undefined;
  const named = joined(
    languages.map((one) => [language(one, conversion, code)]),
    ', ',
  );
  if (isShared) return [...named, ...restOfScript(only, code, conversion, field)];
  const written = scripts.map((script) => {
    const name = script.words ? undefined : nameOfScript(script.value('scriptcode'));
    return [conversion.make('language', script, name ? [`${name} script`] : [])];
  });
  return joined([named, joined(written, ', ')], '; ');
}

export const languageOfMaterial: Converter = (source, conversion) => {
  if (source.hasLooseWords) return conversion.make('langmaterial', source);
  const remarks: Remarks[] = [];
  const groups = source.takeAll('language', 'languageset').map((one) => {
    if (one.name === 'language') return [language(one, conversion)];
    const languages = takeLanguages(one, conversion, 'langmaterial');
    if (one.isInternal) for (const note of one.all('descriptivenote')) note.markInternal();
    remarks.push(takeRemarks(one, conversion, 'langmaterial'));
    return conversion.unwrap(one, 'langmaterial', languages);
  });
  remarks.push(takeRemarks(source, conversion, 'langmaterial'));
  const line = sentences([joined(groups, ', '), ...remarks.flatMap(({ open }) => open)]);
  const made = conversion.make('langmaterial', source, line);
  return conversion.unwrap(source, 'did', [made, ...remarks.flatMap(({ internal }) => internal)]);
};

/** A barcode goes into the label, in brackets, which is where ArchivesSpace looks for it. */
export const container: Converter = (source, conversion) => {
  const barcode = source.takeValue('containerid');
  if (!barcode) return conversion.make('container', source);
  const label = source.takeValue('label');
  const type = source.value('localtype') ? undefined : containerKindIn(label);
  conversion.notes.add('ead3/overview', source.pos, 'The barcode of a container went into its label.');
  return conversion.make('container', source, [], { type, label: `${label ?? ''} [${barcode}]`.trim() });
};

export const overviewNote: Converter = (source, conversion) =>
  conversion.make('note', source, [conversion.create('p', source.pos, conversion.content(source, 'p'))]);
