import { EAD_NAMESPACE, XLINK_NAMESPACE } from '../ead/flavour.ts';
import { GRAMMAR } from '../ead/grammar.ts';

/** The options of a property test. FONDLY_SEED and FONDLY_RUNS (a multiplier) explore further. */
export const seeded = (runs) => ({
  seed: Number(process.env.FONDLY_SEED ?? 2002),
  numRuns: runs * Number(process.env.FONDLY_RUNS ?? 1),
  includeErrorInReport: true,
});

/** Runs `check` with seeded dice. A failure names its run, which FONDLY_REPLAY then makes alone. */
export function forRandom(runs, check) {
  const { seed, numRuns } = seeded(runs);
  const { below } = dice(seed);
  const replay = process.env.FONDLY_REPLAY;
  for (const run of replay ? [Number(replay)] : Array.from({ length: numRuns }, () => below(2 ** 31))) {
    try {
      check(dice(run));
    } catch (error) {
      error.message = `FONDLY_REPLAY=${run}: ${error.message}`;
      throw error;
    }
  }
}

export function dice(seed) {
  let state = seed;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(next() * count);
  return { below, chance: (share) => next() < share, pick: (list) => list[below(list.length)] };
}

const WORDS = [
  'mill',
  'Ann Roe',
  ' ',
  ', ',
  'café',
  '漢字',
  '😀',
  'a > b',
  ']]',
  "it's",
  '"so"',
  '&amp;',
  '&lt;',
  '&gt;',
  '&#233;',
  '&#x1F600;',
  '<![CDATA[<i> & ]]>',
  '  ',
  '\t',
];
const VALUES = {
  text: ['x', 'a b', '', 'R&amp;D', '&#233;', 'a>b'],
  token: ['box', 'a.b-1', '1'],
  date: ['1923', '1901/1910-02'],
  uri: ['a.pdf', 'http://example.org/a?b=1&amp;c#d'],
};

/** The XML of a valid finding aid, made by walking the grammar, and spelled in all the ways that XML allows. */
export function randomFindingAid({ pick, chance, below }, { size = 60, flavour = pick(['dtd', 'schema']) } = {}) {
  const newline = pick(['\n', '\n', '\r\n', '\r']);
  const step = pick(['  ', '\t', '', null]);
  const prefix = flavour === 'schema' ? pick(['', '', 'ead:']) : '';
  const xlink = pick(['xlink', 'ns2']);
  const entities = flavour === 'dtd' && chance(0.4);
  const ids = [];
  let budget = size;

  const line = (depth) => (step === null ? '' : newline + step.repeat(depth));
  const aside = () => pick(['<!-- ask -->', '<!---->', '<?page 4?>']);
  const words = (depth) =>
    Array.from({ length: below(4) }, () =>
      chance(0.1) ? line(depth) : entities && chance(0.1) ? '&home;' : pick(WORDS),
    )
      .join('')
      .replaceAll(']]a', ']] a');
  const attributes = (rule) =>
    [...rule.attributes[flavour]]
      .map(([name, { type, values, required }]) => {
        if (!required && !chance(type.startsWith('id') ? 0.2 : 0.06)) return '';
        let value = pick(values ?? VALUES[type] ?? (type === 'entity' ? (entities ? ['logo'] : []) : ids));
        if (type === 'id') {
          value = `n${ids.length}`;
          ids.push(value);
        }
        const quote = pick(['"', '"', "'"]);
        return value === undefined
          ? ''
          : `${pick([' ', ' ', ` ${newline} `])}${name.replace('xlink', xlink)}${pick(['=', '=', ' = '])}${quote}${value}${quote}`;
      })
      .join('');

  function childNames(rule, depth) {
    const names = [];
    const wanted = (name) => /^(dsc|c|c\d\d|p|list|item)$/.test(name);
    for (
      let state = rule.model.start;
      state.next.size && budget > 0 && depth < 14 && chance(depth < 2 ? 0.9 : 0.6);
      budget--
    ) {
      const choices = [...state.next.keys()];
      names.push(chance(0.4) && choices.some(wanted) ? pick(choices.filter(wanted)) : pick(choices));
      state = state.next.get(names.at(-1));
    }
    for (const step of rule.model.mismatches(names).toReversed()) {
      if (step.kind === 'missing') names.splice(step.index, 0, step.choices[0]);
      else names.splice(step.index, 1);
    }
    return names;
  }

  function element(name, depth, declarations = '') {
    const rule = GRAMMAR.get(name);
    const open = `<${prefix}${name}${declarations}${attributes(rule)}${chance(0.05) ? ' ' : ''}`;
    if (name === 'archdesc') budget = size;
    const children = childNames(rule, depth).map((child) => element(child, depth + 1) + (chance(0.04) ? aside() : ''));
    let content = '';
    if (rule.holds === 'text') content = children.reduce((text, child) => text + child + words(depth), words(depth));
    else if (children.length) content = children.map((child) => line(depth + 1) + child).join('') + line(depth);
    return !content && chance(0.5) ? `${open}/>` : `${open}>${content}</${prefix}${name}${chance(0.05) ? ' ' : ''}>`;
  }

  const declarations =
    flavour === 'schema' ? ` xmlns${prefix && ':ead'}="${EAD_NAMESPACE}" xmlns:${xlink}="${XLINK_NAMESPACE}"` : '';
  const doctype = `<!DOCTYPE ead SYSTEM "ead.dtd" [${newline}<!ENTITY home "Mill &#84;own"><!-- > --><!ENTITY logo SYSTEM 'a.gif' NDATA gif>]>`;
  const prolog =
    pick(['', '<?xml version="1.0"?>', `<?xml version='1.0' encoding="UTF-8" ?>${newline}`]) +
    (chance(0.3) ? aside() : '');
  budget = size / 5;
  return (
    prolog + (entities ? doctype : '') + element('ead', 0, declarations) + pick(['', newline, `${newline}<!-- end -->`])
  );
}
