import { describe, expect, test } from 'vitest';
import { applyEdits, bodyOf, edited, findingAid, on, posOf, read, stateOf } from '../../testing/documents.ts';
import { writeText } from '../../xml/write.ts';
import { duplicateNode, moveNote, removeNode } from './arranging.ts';
import { linkId, linkTo, setAttribute } from './attributes.ts';
import { addComponentInside, indentComponent, outdentComponent } from './components.ts';
import { addField, setFieldText } from './fields.ts';
import { insertionsAt } from './inserting.ts';
import { changeKind, kindsFor, removeTag } from './kinds.ts';
import { parseSelector } from '../selector.ts';
import { tagSelection, tagsFor, toggleEmphasis } from './text/tagging.ts';

const offered = (body) => insertionsAt(stateOf(findingAid(body)).selection);
const insert = (label) => ({
  at: ({ selection }) =>
    insertionsAt(selection).find((insertion) => insertion.label === label && !insertion.unusual).edit,
});
const c = (name, title, inner = '') => `<${name}><did><unittitle>${title}</unittitle></did>${inner}</${name}>`;

describe('inserting', () => {
  test('only what is allowed is offered', () => {
    const labels = offered('<odd><head>a|</head><p/></odd>').map(({ label }) => label);
    expect(labels).toEqual(expect.arrayContaining(['Paragraph', 'Emphasis', 'Scope and content']));
    for (const label of ['Heading', 'Person', 'Overview', 'Row']) expect(labels).not.toContain(label);
  });

  test('required children come along, in place of an empty paragraph', () => {
    expect(edited('<odd><p>|</p></odd>', insert('Chronology'))).toBe(
      '<odd><chronlist><chronitem><date>|</date><event></event></chronitem></chronlist></odd>',
    );
  });

  test('a heading goes where headings belong', () => {
    expect(edited('<odd><p>a|</p></odd>', insert('Heading'))).toBe('<odd><head>|</head><p>a</p></odd>');
  });

  test('a note in a component goes before its parts', () => {
    expect(edited(`<dsc>${c('c', 'a|', c('c', 'b'))}</dsc>`, insert('System of arrangement'))).toBe(
      `<dsc>${c('c', 'a', `<arrangement><p>|</p></arrangement>${c('c', 'b')}`)}</dsc>`,
    );
  });

  test('a list in an item splits its text', () => {
    expect(edited('<odd><list><item>a|b</item></list></odd>', insert('Plain list'))).toBe(
      '<odd><list><item>a<list type="simple"><item>|</item></list>b</item></list></odd>',
    );
  });
});

describe('tags', () => {
  test('spaces stay outside a new tag', () => {
    expect(edited('<odd><p>by| Ann |Roe</p></odd>', tagSelection('persname'))).toBe(
      '<odd><p>by <persname>|Ann|</persname> Roe</p></odd>',
    );
  });

  test('only tags that can hold the selection are offered', () => {
    const tags = tagsFor(stateOf(findingAid('<odd><p>|a <date>b</date> c|</p></odd>')).selection);
    expect(tags).toContain('title');
    expect(tags).not.toContain('persname');
  });

  test('italics go on piece by piece where they cannot go around', () => {
    expect(
      edited('<odd><p>|a<name>b</name></p><p>c|</p></odd>', toggleEmphasis('italic')).replaceAll(
        ' render="italic"',
        '',
      ),
    ).toBe('<odd><p><emph>|a</emph><name><emph>b</emph></name></p><p><emph>c|</emph></p></odd>');
  });

  test('italics come off a part', () => {
    expect(edited('<odd><p><emph render="italic">a|b|</emph></p></odd>', toggleEmphasis('italic'))).toBe(
      '<odd><p><emph render="italic">a</emph>|b|</p></odd>',
    );
  });

  test('a tag is changed or removed, and its words stay', () => {
    const body = '<odd><p><name role="x">A|nn</name></p></odd>';
    expect(
      edited(
        body,
        on('name', (pos) => changeKind(pos, 'persname')),
      ),
    ).toBe('<odd><p><persname role="x">A|nn</persname></p></odd>');
    expect(edited(body, on('name', removeTag))).toBe('<odd><p>Ann|</p></odd>');
  });
});

describe('notes', () => {
  test('a change of kind keeps what has no place in a comment', () => {
    expect(
      edited(
        '<odd type="x"><p>a|</p></odd>',
        on('odd', (pos) => changeKind(pos, 'scopecontent')),
      ),
    ).toBe('<scopecontent><p>a|</p></scopecontent><!-- Removed type: x -->');
  });

  test('a kind that cannot hold the content is not offered', () => {
    const doc = read(findingAid('<odd><p>a</p><dao/></odd>'));
    expect(kindsFor(doc, posOf(doc, 'odd'))).toContain('bioghist');
    expect(kindsFor(doc, posOf(doc, 'odd'))).not.toContain('accruals');
  });

  test('stray text and unknown elements can be repaired by a change of kind', () => {
    expect(
      edited(
        '<odd>Op|en.</odd>',
        on('odd', (pos) => changeKind(pos + 1, 'p')),
      ),
    ).toBe('<odd><p>Op|en.</p></odd>');
    expect(
      edited(
        '<organization><p>a|</p></organization>',
        on('organization', (pos) => changeKind(pos, 'arrangement')),
      ),
    ).toBe('<arrangement><p>a|</p></arrangement>');
  });

  test('a note moves to a component', () => {
    const move = on('odd', (pos, doc) => moveNote(pos, posOf(doc, 'c')));
    expect(edited(`<odd><p>n|</p></odd><dsc>${c('c', 'a', c('c', 'b'))}</dsc>`, move)).toBe(
      `<dsc>${c('c', 'a', `<odd><p>n|</p></odd>${c('c', 'b')}`)}</dsc>`,
    );
  });

  test('what is required is not deleted, and the user is told why', () => {
    expect(edited('<odd><p/></odd>', on('p', removeNode))).toBe(
      'declined: General note cannot be without its paragraph.',
    );
  });
});

describe('components', () => {
  test('the first one brings a container list', () => {
    expect(edited('', on('archdesc', addComponentInside))).toBe(
      '<dsc type="combined"><c01 level="series"><did><unittitle>|</unittitle></did></c01></dsc>',
    );
  });

  test('indent and outdent renumber the whole branch', () => {
    const flat = `<dsc>${c('c01', 'a')}${c('c01', 'b|', c('c02', 'x'))}</dsc>`;
    const nested = `<dsc>${c('c01', 'a', c('c02', 'b|', c('c03', 'x')))}</dsc>`;
    expect(edited(flat, on('c01', indentComponent, 1))).toBe(nested);
    expect(edited(nested, on('c02', outdentComponent))).toBe(flat);
  });

  test('past twelve levels, unnumbered components are offered', () => {
    const deep = Array.from({ length: 12 }, (_, index) => `c${String(12 - index).padStart(2, '0')}`).reduce(
      (inner, name) => c(name, 'a', inner),
      '',
    );
    const state = stateOf(findingAid(`<dsc>${deep}</dsc>`));
    const { offer } = applyEdits(state, on('c12', addComponentInside));
    expect(writeText(applyEdits(state, offer.edit).doc).match(/<c[ >]/g)).toHaveLength(13);
  });

  test('a duplicate gets ids of its own, and its inner references follow', () => {
    const body = '<dsc><c><did><container id="b"/><container parent="b"/></did></c></dsc>';
    expect(edited(body, on('c', duplicateNode))).toContain(
      '<container id="b-2">|</container><container parent="b-2"/>',
    );
  });
});

describe('links', () => {
  test('a target gets an id from its title', () => {
    expect(
      edited(
        `<odd><p><ptr/></p></odd><dsc>${c('c', 'Café letters')}</dsc>`,
        on('ptr', (pos, doc) => linkTo(pos, posOf(doc, 'c'))),
      ),
    ).toMatch(/<ptr target="cafe-letters"\/>.*<c id="cafe-letters">/);
  });

  test('references follow a renamed id', () => {
    expect(
      edited(
        '<odd id="a"><p><ptr target="a"/></p></odd>',
        on('odd', (pos) => setAttribute(pos, 'id', 'b')),
      ),
    ).toBe('<odd id="b"><p><ptr target="b"/></p></odd>');
  });
});

describe('form fields', () => {
  test.each([
    ['Letters to <name>Ann</name>', 'Old letters to Ann', undefined, 'Old letters to <name>Ann</name>'],
    ['to <name>Ann</name><lb/>1', 'to Anna 1', 7, 'to <name>Anna</name><lb/>1'],
    ['a<name>a</name>', 'aaa', 1, 'aa<name>a</name>'],
    ['<name>Ann</name>', 'Bo', undefined, '<name>Bo</name>'],
    ['to <name>Ann</name>.', 'to .', undefined, 'to .'],
    [
      'to <name>Ann</name> and <name>Bo</name>',
      'for Ann and Bo, 1901',
      undefined,
      'for <name>Ann</name> and <name>Bo</name>, 1901',
    ],
  ])('%s typed over as %s keeps its tags', (before, text, cursor, after) => {
    expect(
      edited(
        `<odd><p>${before}</p></odd>`,
        on('p', (pos) => setFieldText(pos, text, cursor)),
      ),
    ).toBe(`<odd><p>${after}</p></odd>`);
  });

  test('an absent field is made with the groups that lead to it', () => {
    const { doc } = applyEdits(
      stateOf(findingAid()),
      on('eadheader', (pos) => addField(pos, parseSelector('profiledesc/langusage/language')[0], 'Welsh')),
    );
    expect(writeText(doc)).toContain(
      '</filedesc><profiledesc><langusage><language>Welsh</language></langusage></profiledesc>',
    );
    expect(bodyOf(writeText(doc))).toBe('');
  });
});

test.each([
  ['<did><unittitle>Letters to Ann Roe</unittitle></did>', 'letters-to-ann-roe'],
  ['<did><unittitle audience="internal">Letters to Ann Roe</unittitle></did>', 'c01'],
  ['<did audience="internal"><unittitle>Letters to Ann Roe</unittitle></did>', 'c01'],
  ['<did><unittitle>Letters to <persname audience="internal">Ann Roe</persname></unittitle></did>', 'c01'],
])('an id is made of public words only: %s', (did, id) => {
  const doc = read(findingAid(`<dsc><c01>${did}</c01></dsc>`));
  expect(linkId(doc.nodeAt(posOf(doc, 'c01')), new Set(), 'dtd')).toBe(id);
});
