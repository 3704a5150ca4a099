import type { Node } from 'prosemirror-model';
import { withRevision } from '../../cleanup/revisions.ts';
import { fixingGrammar } from '../../cleanup/safe-fixes.ts';
import { rootOf } from '../../document/describe.ts';
import { attribute, isElement, nameOf, spellingOf } from '../../document/element.ts';
import { fileOf, type OuterPart } from '../../document/file-facts.ts';
import { itemAt } from '../../document/item-at.ts';
import { isLarge } from '../../document/large/stretches.ts';
import { oneOf, stage, type Work } from '../../document/large/work.ts';
import { EAD_NAMESPACE, EAD_SCHEMA_LOCATION, XLINK_NAMESPACE, XSI_NAMESPACE } from '../../ead/flavour.ts';
import { isComponentName } from '../../ead/grammar.ts';
import { refuseUnresolved } from '../../xml/convert.ts';
import { Ead3File } from '../../xml/identify.ts';
import { declarationMarkup } from '../../xml/markup.ts';
import { readingText } from '../../xml/read.ts';
import { Refusal } from '../../xml/refusal.ts';
import type { Repair } from '../../xml/repair/log.ts';
import type { RecoveredAid } from '../../xml/repair/recover.ts';
import { locating } from '../../xml/write.ts';
import { Conversion } from './conversion.ts';
import { CONVERTERS } from './converters.ts';
import type { Made, Piece } from './made.ts';
import type { ConversionNotes } from './notes.ts';
import { isSource, Source } from './source.ts';
import { commentMarkup, MadeWriter } from './write.ts';

const CHILDREN_BETWEEN_PAUSES = 50;

const DECLARATIONS = {
  xmlns: EAD_NAMESPACE,
  'xmlns:xlink': XLINK_NAMESPACE,
  'xmlns:xsi': XSI_NAMESPACE,
  'xsi:schemaLocation': EAD_SCHEMA_LOCATION,
};

const mayHoldComponents = ({ name }: Source): boolean => isComponentName(name) || /^(archdesc|dsc)$/.test(name);

/** Converts an element that keeps its name and may be long. `size` is that of the document. */
function* convertingLong(source: Source, conversion: Conversion, size: number): Work<Made> {
  const pieces: Piece[] = [];
  for (const [index, child] of source.takeRest().entries()) {
    if (isSource(child) && mayHoldComponents(child) && isLarge(child.node))
      pieces.push(yield* convertingLong(child, conversion, size));
    else for (const piece of conversion.convert(child, source.name)) pieces.push(piece);
    if (isSource(child) && index % CHILDREN_BETWEEN_PAUSES < 2) yield child.pos / size;
  }
  return conversion.make(source.name, source, pieces, source.name === 'ead' ? DECLARATIONS : {});
}

function targetsIn(doc: Node): Set<string> {
  const targets = new Set<string>();
  doc.descendants((node) => {
    const target = attribute(node, 'target');
    if (target) targets.add(target.trim());
  });
  return targets;
}

/** Comments stay. An instruction names a grammar or a stylesheet for EAD3, and is switched off as a comment. */
function outside(parts: readonly OuterPart[]): string[] {
  return parts.flatMap(({ kind, raw }) =>
    kind === 'comment' ? raw : kind === 'instruction' ? commentMarkup(` From EAD3: ${raw.slice(2, -2)} `) : [],
  );
}

/** Makes `doc` valid where the EAD3 was not, and notes that at the places that its elements came from. */
function* fixingTheRest(doc: Node, origins: readonly number[], notes: ConversionNotes): Work<Node> {
  let originAt: Map<number, number> | undefined;
  return yield* fixingGrammar(doc, (before, changes) => {
    if (!originAt) {
      const positions = new Map<number, number>();
      doc.descendants((node, pos) => {
        if (isElement(node)) positions.set(pos, origins[positions.size] ?? 0);
      });
      originAt = positions;
    }
    for (const change of changes) {
      const pos = before === doc ? (originAt.get(change.pos) ?? 0) : 0;
      for (const { message, doubtful } of change.notes) {
        if (doubtful) notes.doubt('ead3/valid', pos, message);
        else notes.add('ead3/valid', pos, message);
      }
    }
  });
}

const isCollection = (node: Node): boolean => /(^|:)archdesc$/.test(nameOf(node));

function* refusingSecondCollection(source: Node, line: number): Work<Refusal> {
  const positions: number[] = [];
  source.descendants((node, pos) => {
    if (isCollection(node)) positions.push(pos);
  });
  const places = yield* locating(source, [0, positions[1] ?? 0]);
  const [root, second] = [itemAt(places, 0), itemAt(places, 1)];
  return new Refusal(
    'ead3',
    'This EAD3 file has a second <archdesc>, and a finding aid can have only one. Remove it, or give it a file of its own.',
    { line: second.line - root.line + line, column: second.column },
  );
}

/** An EAD3 document as valid EAD 2002 with a namespace. `line` is that of its root in the file that the user gave. */
function* converting(source: Node, line: number): Work<{ doc: Node | Refusal; repairs: Repair[] }> {
  const { doctype, prolog, epilog } = fileOf(source);
  const unresolved = doctype && refuseUnresolved(source, doctype);
  if (unresolved) return { doc: unresolved, repairs: [] };
  const conversion = new Conversion(CONVERTERS, targetsIn(source), (entity) => doctype?.entities.get(entity)?.systemId);
  const root = rootOf(source).node;
  const top = new Source(root, 0, spellingOf(root).prefix ?? '');
  const made = yield* stage(0, 0.4, convertingLong(top, conversion, source.nodeSize));
  const writer = new MadeWriter(conversion.aliases, source.nodeSize);
  yield* stage(0.4, 0.55, writer.writing(made, ''));
  const lead = outside([...prolog, ...(doctype?.asides ?? [])]);
  const text = [declarationMarkup(), ...lead, writer.parts.join(''), ...outside(epilog), ''].join('\n');
  const read = yield* stage(0.55, 0.7, readingText(text));
  if (read instanceof Refusal) return { doc: read, repairs: [] };
  const valid = yield* stage(0.7, 0.95, fixingTheRest(read, writer.origins, conversion.notes));
  if (rootOf(valid).node.children.filter(isCollection).length > 1)
    return { doc: yield* refusingSecondCollection(source, line), repairs: [] };
  conversion.notes.add('ead3/header', 0, 'The revision history gets an entry for the conversion.');
  const notes = conversion.notes.all();
  const places = yield* stage(0.95, 1, locating(source, [0, ...notes.map(({ pos }) => pos)]));
  const repairs = notes.map(({ rule, message, doubtful }, index) => {
    const place = itemAt(places, index + 1);
    return { rule, message, doubtful, line: place.line - itemAt(places, 0).line + line, column: place.column };
  });
  return { doc: withRevision(valid, 'Converted from EAD3 to EAD 2002 with Fondly.'), repairs };
}

/** The finding aids of a file, with those in EAD3 converted to EAD 2002. */
export function* convertingEad3(findingAids: readonly RecoveredAid[]): Work<RecoveredAid[]> {
  const converted: RecoveredAid[] = [];
  for (const [index, aid] of findingAids.entries()) {
    const source = aid.doc instanceof Ead3File ? aid.doc.source : undefined;
    const result = source && (yield* oneOf(index, findingAids.length, converting(source, aid.line)));
    converted.push(
      result ? { ...aid, doc: result.doc, repairs: [...aid.repairs, ...result.repairs], wasEad3: true } : aid,
    );
  }
  return converted;
}
