import { expect, test } from 'vitest';
import { matching, suggestionsFor } from './search.ts';

const labels = (choices, query) => matching(choices, query).map(({ label }) => label);

test('an exact name comes first, even that of a minor choice', () => {
  const choices = [
    { label: 'Letters home', common: true },
    { label: 'Letters', minor: true },
  ];
  expect(labels(choices, 'letters')).toEqual(['Letters', 'Letters home']);
});

test('the dots after a command are not part of its name', () => {
  expect(labels([{ label: 'Find all', common: true }, { label: 'Find…' }], 'find')[0]).toBe('Find…');
});

test('an exact code comes after an exact name, and before names that start with it', () => {
  const choices = [{ label: 'Title page' }, { label: 'Work', tag: 'title' }, { label: 'Title', tag: 'unittitle' }];
  expect(labels(choices, 'title')).toEqual(['Title', 'Work', 'Title page']);
});

test('common choices lead, with or without a search', () => {
  const choices = [{ label: 'Gayo' }, { label: 'Galician', common: true }];
  expect(labels(choices, '')).toEqual(['Galician', 'Gayo']);
  expect(labels(choices, 'ga')).toEqual(['Galician', 'Gayo']);
});

test('suggestions put what was typed before longer values', () => {
  expect(suggestionsFor(['coauthor', 'author of preface', 'donor', 'author'], 'author')).toEqual([
    'author',
    'author of preface',
    'coauthor',
  ]);
});
