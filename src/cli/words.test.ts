import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** Words that archivists do not use, and British spellings, each as a pattern with what to say instead. */
const AVOIDED: Readonly<Record<string, string>> = {
  'mend(s|ed|ing)?': 'fix, repair or clean up',
  'flavou?rs?': 'EAD with a namespace, EAD with a DOCTYPE',
  'standard dates?': 'normalized date',
  'carets?': 'selection or cursor',
  parted: 'separated or split',
  'full stops?': 'period',
  '(un)?tick(s|ed)?': 'check, uncheck',
  'catalogu(es?|ed|ers?|ing)': 'catalog',
  '(cancel|label|model|travel)l(ed|ing)': 'one l',
  grey: 'gray',
  'licences?': 'license',
  'centre[sd]?': 'center',
  '(behavi|col|fav|hon|lab|neighb)our\\w*': '-or',
  '(un)?(author|capital|custom|digit|initial|italic|normal|organ|recogn|standard|summar)is(e[sd]?|ing|ations?)': '-ize',
};

/** In a message about a finding aid, a “setting” would be an attribute. Elsewhere it may be one of Fondly's own. */
const AVOIDED_IN_MESSAGES = { ...AVOIDED, 'settings?': 'attribute' };

function faultsIn(text: string, avoided: Readonly<Record<string, string>>): string[] {
  return Object.entries(avoided).flatMap(([pattern, better]) =>
    [...text.matchAll(new RegExp(`\\b${pattern}\\b`, 'gi'))].map(([word]) => `“${word}”: say ${better}`),
  );
}

function filesIn(folder: string, ending: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => ending.test(name))
    .map((name) => `${folder}/${name}`);
}

/** The strings of a TypeScript or JSON file that have a space in them, which ids, keys and paths do not. */
function phrasesIn(path: string): string {
  const phrases: string[] = [];
  function collect(node: ts.Node): void {
    if ((ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) && node.text.includes(' '))
      phrases.push(node.text);
    node.forEachChild(collect);
  }
  collect(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest));
  return phrases.join('\n');
}

test('the avoided words are found as whole words only', () => {
  expect(faultsIn('Mend the colours, as recommended.', AVOIDED)).toEqual([
    '“Mend”: say fix, repair or clean up',
    '“colours”: say -or',
  ]);
});

test.each(['ead', 'xml', 'validation', 'profiles', 'cleanup', 'publish', 'cli'])(
  'the messages, labels and help in %s use archivists’ words and American spelling',
  (folder) => {
    const faults = filesIn(`src/${folder}`, /(?<!\.test)\.(ts|json)$/).flatMap((path) =>
      faultsIn(phrasesIn(path), AVOIDED_IN_MESSAGES).map((fault) => `${path}: ${fault}`),
    );
    expect(faults).toEqual([]);
  },
);

test.each(['README.md', ...filesIn('docs', /\.md$/)])('%s uses archivists’ words and American spelling', (path) => {
  const prose = readFileSync(path, 'utf8').replaceAll(/```[^]*?```|`[^`]*`/g, '');
  expect(faultsIn(prose, AVOIDED)).toEqual([]);
});
