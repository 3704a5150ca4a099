// The Getty's SPARQL service, for AAT.

import { DomUtils, parseDocument } from 'htmlparser2';
import * as v from 'valibot';
import { squeezed } from '../../ead/wording.ts';
import { type Heading, toHeadingText } from '../heading.ts';
import { VOCABULARIES } from '../vocabularies.ts';
import type { Service } from './service.ts';

const PAGE_SIZE = 30;

/** `text` as a SPARQL string. A backslash is left out, since SPARQL reads `\u` sequences even before it reads strings. */
const literal = (text: string): string => `"${squeezed(text.replaceAll('\\', ' ')).replaceAll('"', '\\"')}"`;

/** The full-text index has a syntax of its own, so it gets only letters and digits. The last word may be unfinished. */
function fullTextQuery(words: string): string | undefined {
  const all: string[] = words.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const last = all.pop();
  return last && [...all, `(${last} OR ${last}*)`].join(' AND ');
}

interface Row {
  readonly address: string;
  readonly name: string;
}

const Value = v.object({ value: v.string() });
const JsonReply = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ results: v.object({ bindings: v.array(v.object({ s: Value, name: Value })) }) }),
);

function rowsInJson(reply: string): Row[] | undefined {
  const { success, output } = v.safeParse(JsonReply, reply);
  return success ? output.results.bindings.map(({ s, name }) => ({ address: s.value, name: name.value })) : undefined;
}

function rowsInXml(reply: string): Row[] | undefined {
  // The parser forgives anything, so a reply that was cut short has to be told by its end.
  if (!/<\/sparql>\s*$/.test(reply)) return undefined;
  const [results] = DomUtils.getElementsByTagName('results', parseDocument(reply, { xmlMode: true }));
  if (!results) return undefined;
  return DomUtils.getElementsByTagName('result', results).map((result) => {
    const valueOf = (name: string): string => DomUtils.textContent(DomUtils.getElements({ name }, result, true)).trim();
    return { address: valueOf('s'), name: valueOf('name') };
  });
}

function headingsOf({ address, name }: Row): Heading[] {
  const { records } = VOCABULARIES.aat;
  const label = toHeadingText(name);
  const isOwn = address.startsWith(records) && /^\d+$/.test(address.slice(records.length));
  // A term in angle brackets only arranges the thesaurus, and is not for indexing.
  if (!label || !isOwn || /^<[^<>]*>$/.test(label)) return [];
  return [{ vocabulary: 'aat', label, address, kind: undefined, variants: [], details: [] }];
}

export const GETTY: Service = {
  parametersOf({ words }) {
    const fullText = fullTextQuery(words);
    if (!fullText) return undefined;
    const query = [
      `SELECT ?s ?name { ?s a skos:Concept; luc:term ${literal(fullText)};`,
      `skos:inScheme <${VOCABULARIES.aat.records}>; gvp:prefLabelGVP [skosxl:literalForm ?name] }`,
      `ORDER BY DESC(STRSTARTS(LCASE(STR(?name)), ${literal(words.toLowerCase())})) STRLEN(?name) LIMIT ${PAGE_SIZE}`,
    ];
    return { query: query.join(' ') };
  },
  read(reply) {
    const rows = rowsInXml(reply) ?? rowsInJson(reply);
    return rows && { headings: rows.flatMap(headingsOf), isPartial: rows.length >= PAGE_SIZE };
  },
};
