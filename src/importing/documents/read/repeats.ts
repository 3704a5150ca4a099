// A footnote or a merged cell is stored once and can be used without end, so a small file can stand for gigabytes.
import { ImportError } from '../../import-error.ts';
import { textOfPieces, type Block } from './blocks.ts';

const MOST_CHARACTERS = 5e6;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** The characters in `blocks`. Each paragraph and each cell counts as one more, since empty ones are work too. */
function sizeOf(blocks: readonly Block[]): number {
  return sum(
    blocks.map((block) => {
      if ('rows' in block) return sum(block.rows.flat().map((cell) => 1 + (cell.isRepeated ? 0 : sizeOf(cell.blocks))));
      const footnotes = block.footnotes?.map(({ pieces }) => textOfPieces(pieces)) ?? [];
      const texts = [block.marker ?? '', ...block.pieces.map(({ text }) => text), ...footnotes];
      return sum(texts.map((text) => 1 + text.length));
    }),
  );
}

/** Counts what a document uses more than once, and throws an `ImportError` when that is too much. */
export class Repeats {
  private characters = 0;

  addText(text: string): void {
    this.add(text.length);
  }

  addBlocks(blocks: readonly Block[]): void {
    this.add(sizeOf(blocks));
  }

  private add(characters: number): void {
    this.characters += characters;
    if (this.characters > MOST_CHARACTERS)
      throw new ImportError(
        `This document repeats the text of its footnotes or merged cells past the limit of ${MOST_CHARACTERS / 1e6} million characters. Shorten or remove the ones that are used most, and import it again.`,
      );
  }
}
