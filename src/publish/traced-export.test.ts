import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isElement, nameOf } from '../document/element.ts';
import { complete } from '../document/large/work.ts';
import { Validator } from '../validation/validator.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { newFindingAid } from '../profiles/templates.ts';
import { findingAid, read } from '../testing/documents.ts';
import { corpusFiles, hasShared, sharedPath } from '../testing/shared.ts';
import { readTree } from '../validation/schematron/tree.ts';
import { readBytes } from '../xml/read.ts';
import { Refusal } from '../xml/refusal.ts';
import { writeText } from '../xml/write.ts';
import { preparing } from './ead-file.ts';
import { traceExport } from './traced-export.ts';

const PAPERS = findingAid(
  '<odd audience="internal"><p>Secret</p></odd><odd bad="x"><p>One &name;</p><p audience="internal">Hidden</p><p>Two</p></odd>',
  { prolog: '<!DOCTYPE ead SYSTEM "ead.dtd" [<!ENTITY name "<persname>Ada</persname>">]>' },
);

function elementsOf(doc) {
  const elements = [];
  doc.descendants((node) => void (isElement(node) && elements.push(node)));
  return elements;
}

const DRAFTS = { papers: read(PAPERS), template: read(writeText(newFindingAid(builtInProfile('dacs')))) };
const CASES = Object.keys(DRAFTS).flatMap((name) =>
  [undefined, 'schema', 'dtd'].flatMap((flavour) => [false, true].map((forReaders) => [name, flavour, forReaders])),
);

test.each(CASES)(
  'the %s as %s, public: %s, are the exported file, and each element knows its origin',
  (name, flavour, forReaders) => {
    const draft = DRAFTS[name];
    const { doc, origins } = traceExport(draft, { flavour, forReaders, removeStylesheet: false });
    const { content } = complete(preparing(draft, flavour, new Validator(builtInProfile('ead2002')), forReaders));
    expect(writeText(doc)).toBe(Array.isArray(content) ? content.join('') : new TextDecoder().decode(content));
    const line = (node) => [nameOf(node), node.inlineContent && node.textContent];
    expect(origins.map((origin) => line(elementsOf(draft)[origin]))).toEqual(elementsOf(doc).map(line));
  },
);

test.skipIf(!hasShared)('in real finding aids, the rules and the editor number the elements alike', () => {
  for (const name of corpusFiles()) {
    const bytes = readFileSync(sharedPath('corpus', name));
    const draft = bytes.length < 200_000 && readBytes(bytes);
    if (!draft || draft instanceof Refusal) continue;
    const file = traceExport(draft, { flavour: 'schema', forReaders: false, removeStylesheet: true });
    const numbered = elementsOf(draft).map((node) => nameOf(node).replace(/.*[:}]/, ''));
    for (const doc of file instanceof Refusal ? [draft] : [draft, file.doc])
      expect(
        readTree(writeText(doc)).elements.map(({ localName }) => localName),
        name,
      ).toEqual(numbered);
  }
});
