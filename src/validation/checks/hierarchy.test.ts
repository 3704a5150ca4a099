import { expect, test } from 'vitest';
import { builtInProfile } from '../../profiles/built-in.ts';
import { findingAid, read } from '../../testing/documents.ts';
import { validate } from '../validator.ts';

const component = (containers: string): string =>
  `<c01 level="file"><did>${containers}<unittitle>Letters</unittitle></did></c01>`;
const box = (number: number): string => `<container type="box">${number}</container>`;
const inFolder = (number: number, folder: string = '1'): string =>
  component(`${box(number)}<container type="folder">${folder}</container>`);

function continuingIn(components: readonly string[]): number {
  const findings = validate(read(findingAid(`<dsc>${components.join('')}</dsc>`)), builtInProfile('uma'));
  return findings.filter(({ message }) => message.startsWith('The box before this one')).length;
}

test('whole boxes with one title are found all through a long list, and folders are not', () => {
  const numbers = Array.from({ length: 500 }, (_, index) => index + 1);
  expect(continuingIn(numbers.map((number) => component(box(number))))).toBe(499);
  expect(continuingIn(numbers.map((number) => inFolder(number, ' ')))).toBe(499);
  expect(continuingIn(numbers.map((number) => inFolder(number)))).toBe(0);
  const isWhole = (number: number): boolean => number === 300 || number === 301;
  expect(continuingIn(numbers.map((number) => (isWhole(number) ? component(box(number)) : inFolder(number))))).toBe(1);
});
