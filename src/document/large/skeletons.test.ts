import { describe, expect, it } from 'vitest';
import { findingAid, posOf, read } from '../../testing/documents.ts';
import { createElement } from '../element.ts';
import { skeletonsIn, specimensIn } from './skeletons.ts';

const stretchOf = (nodes) => ({ nodes, size: 0, component: undefined });

function componentsWith(...fields) {
  const doc = read(findingAid(`<dsc>${fields.map((own) => `<c><did>${own}</did></c>`).join('')}</dsc>`));
  return stretchOf(doc.nodeAt(posOf(doc, 'dsc')).children);
}

describe('a skeleton', () => {
  it.each([
    ['<unittitle>Deeds</unittitle>', '<unittitle> Maps &amp; plans</unittitle>'],
    ['<unitdate normal="1901">1901</unitdate>', "<unitdate  normal='1950'>1950</unitdate>"],
    ['<unitid id="a"/><!-- ask -->', '<unitid id="b"></unitid><!-- asked -->'],
  ])('is the same for %s and %s', (a, b) => {
    const [first, second] = skeletonsIn(componentsWith(a, b));
    expect(first).toBeDefined();
    expect(first).toBe(second);
  });

  it.each([
    ['<unittitle>Deeds</unittitle>', '<unitid>Deeds</unitid>'],
    ['<unittitle>Deeds</unittitle>', '<unittitle>&#160;</unittitle>'],
    ['<unittitle>Deeds</unittitle>', '<unittitle audience="internal">Deeds</unittitle>'],
    ['<container type="box">1</container>', '<container type="folder">1</container>'],
    ['<unitdate normal="1901"/>', '<unitdate normal=" "/>'],
    ['<unittitle><emph>A</emph>b</unittitle>', '<unittitle>b<emph>A</emph></unittitle>'],
  ])('differs for %s and %s', (a, b) => {
    const [first, second] = skeletonsIn(componentsWith(a, b));
    expect(first).not.toBe(second);
  });

  it('is not given to a new component', () => {
    expect(skeletonsIn(stretchOf([createElement('c', [createElement('did')])]))).toEqual([undefined]);
  });
});

it('takes one specimen of each skeleton, and all that have none', () => {
  const stretch = componentsWith(
    '<unitid>1</unitid>',
    '<unitid>2</unitid>',
    '<unitid>3<?page 4?></unitid>',
    '<unitid>4<?page 4?></unitid>',
    '<unitid id="a">5</unitid>',
  );
  expect(specimensIn(stretch).map((node) => node.textContent)).toEqual(['1', '3', '4', '5']);
});
