import { damagedFile } from '../../../import-error.ts';
import { zipNames } from '../../../zip.ts';
import type { SourceDocument } from '../../lines.ts';
import { piecesOfBlocks, textOfPieces, type Piece } from '../blocks.ts';
import { layOut } from '../lay-out.ts';
import { noticesOf, type LeftOut } from '../left-out.ts';
import { childOf, findTags, readPart, tagsIn, type Tag } from '../markup.ts';
import { runningTextsIn } from '../page-numbers.ts';
import { Repeats } from '../repeats.ts';
import { Numbering } from './numbering.ts';
import { Story, type WordFile } from './story.ts';
import { isOn, Styles } from './styles.ts';

const MAX_RUNNING_PARTS = 100;

/** What a part refers to, by id: the addresses of its links, and the names of other parts. */
function targetsOf(zip: Uint8Array, name: string): Map<string | undefined, string | undefined> {
  const relationships = tagsIn(readPart(zip, `word/_rels/${name}.rels`));
  return new Map(relationships.map(({ attributes }) => [attributes.Id, attributes.Target]));
}

/** Reads each note when it is first referred to, so that the notes of deleted and hidden text stay out. */
function notesOf(zip: Uint8Array, name: string, file: WordFile): (id: string | undefined) => Piece[] {
  const notes = new Map(tagsIn(readPart(zip, `word/${name}`)).map((tag) => [tag.attributes.id, tag]));
  const story = new Story({ ...file, noteText: () => [] }, new Map());
  const texts = new Map<string | undefined, Piece[]>();
  const repeats = new Repeats();
  return (id) => {
    const known = texts.get(id);
    if (known) repeats.addText(textOfPieces(known));
    const text = known ?? piecesOfBlocks(story.blocksIn(notes.get(id)));
    texts.set(id, text);
    return text;
  };
}

/** The ids of the headers and footers that are shown. Word keeps those for first and even pages when they are off. */
function runningIds(body: Tag, hasEvenPages: boolean): (string | undefined)[] {
  return findTags(body, 'sectPr').flatMap((section) =>
    tagsIn(section)
      .filter(({ name }) => name === 'headerReference' || name === 'footerReference')
      .filter(({ attributes: { type } }) =>
        type === 'first' ? isOn(section, 'titlePg') : type !== 'even' || hasEvenPages,
      )
      .map(({ attributes }) => attributes.id),
  );
}

/** Throws an `ImportError`. */
export function readWord(zip: Uint8Array): SourceDocument {
  const main = zipNames(zip).find((name) => /^word\/document\d*\.xml$/i.test(name)) ?? '';
  const body = childOf(readPart(zip, main), 'body');
  if (!body) throw damagedFile();
  const styles = new Styles(readPart(zip, 'word/styles.xml'));
  const file: WordFile = {
    styles,
    numbering: new Numbering(readPart(zip, 'word/numbering.xml'), styles),
    leftOut: new Set<LeftOut>(),
    noteText: (kind, id) => notes[kind](id),
  };
  const notes = { footnote: notesOf(zip, 'footnotes.xml', file), endnote: notesOf(zip, 'endnotes.xml', file) };
  const targets = targetsOf(zip, main.slice('word/'.length));
  const lines = layOut(new Story(file, targets).blocksIn(body));

  const ids = runningIds(body, !!isOn(readPart(zip, 'word/settings.xml'), 'evenAndOddHeaders'));
  const names = new Set(ids.map((id) => targets.get(id)?.split('/').at(-1)));
  const running = [...names]
    .slice(0, MAX_RUNNING_PARTS)
    .flatMap((name) => new Story(file, new Map(), true).blocksIn(readPart(zip, `word/${name}`)));
  return { lines, isWrapped: false, ...runningTextsIn(running), notices: noticesOf(file.leftOut) };
}
