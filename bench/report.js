// The benchmark's figures as Markdown tables.

const seconds = (ms) => `${(ms / 1000).toFixed(2)} s`;
const millis = (...values) => `${values.map((ms) => ms.toFixed(0)).join(', ')} ms`;
const times = (ratio) => `${ratio.toFixed(1)}×`;

function table(heads, rows) {
  return [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function figures(results) {
  const work = results.map(({ name, xmllint, check, open, exported, fixed, fixes }) => {
    const time = (ms) => `${seconds(ms)} (${times(ms / xmllint.ms)})`;
    return [
      name,
      `${seconds(xmllint.ms)}, ${xmllint.mb.toFixed(0)} MB`,
      `${time(check.ms)}, ${check.mb.toFixed(0)} MB`,
      time(open),
      time(exported),
      `${time(fixed)} for ${fixes.toLocaleString('en')}`,
    ];
  });
  const feel = results.map(({ name, inText, inForm, inGrid, findings, scrolled, pause, heap }) => [
    name,
    millis(inText, inForm, inGrid),
    millis(findings),
    millis(...scrolled),
    millis(pause),
    `${heap.toFixed(0)} MB`,
  ]);
  return [
    table(['File', 'xmllint', '`check`', 'Open', 'Export', 'Fix all of a kind'], work),
    table(
      ['File', 'Key: text, form, grid', 'Findings', 'Frame: outline, grid, problems', 'Longest pause', 'Heap'],
      feel,
    ),
  ].join('\n\n');
}

export function imports(results) {
  const rows = results.map(({ name, ms, mb }) => [
    name,
    seconds(ms),
    `${mb.toFixed(0)} MB`,
    ms < 30_000 && mb < 1000 ? 'met' : 'missed',
  ]);
  return table(['`import`', 'Time', 'Peak memory', 'Under 30 s and 1 GB'], rows);
}

const KEYS = ['inText', 'inForm', 'inGrid'];
const largest = (values) => Math.max(...values);
const overXmllint =
  (read) =>
  ({ large }) =>
    read(large) / large.xmllint.ms;
const growth =
  (...reads) =>
  ({ middle, large }) =>
    largest(reads.map((read) => read(large) / read(middle)));

/**
 * Each target: its name, its value from the results for one shape of list, its format, the required
 * limit, the ideal one.
 */
const TARGETS = [
  [
    'Key to paint, against that at 100',
    ({ small, large }) => largest(KEYS.map((key) => large[key] / small[key])),
    times,
    1.5,
  ],
  ['Key to paint', ({ large }) => largest(KEYS.map((key) => large[key])), millis, undefined, 1000 / 60],
  ['Findings current', ({ large }) => large.findings, millis, 100, 1000 / 60],
  ['Open', overXmllint(({ open }) => open), times, 3, 1],
  ['`check`, time', overXmllint(({ check }) => check.ms), times, 2, 1],
  ['`check`, memory', ({ large }) => large.check.mb / large.xmllint.mb, times, 2, 1],
  ['Export', overXmllint(({ exported }) => exported), times, 3, 1],
  ['Fix all of a kind', overXmllint(({ fixed }) => fixed), times, 3, 1],
  [
    'Growth from 10,000, time',
    growth(
      (r) => r.check.ms,
      (r) => r.open,
      (r) => r.exported,
      (r) => r.fixed,
    ),
    times,
    12,
    10,
  ],
  [
    'Growth from 10,000, memory',
    growth(
      (r) => r.check.mb,
      (r) => r.heap,
    ),
    times,
    12,
    10,
  ],
];

/** The targets at 100,000 components, each by the worse of the `shapes`. */
export function targets(shapes, startKb) {
  const row = (name, value, write, reach, aim) => {
    const against = (limit) => (limit === undefined ? '' : `${write(limit)}: ${value <= limit ? 'met' : 'missed'}`);
    return [name, write(value), against(reach), against(aim)];
  };
  return table(
    ['At 100,000 components', 'Measured', 'Reach', 'Aim'],
    [
      ...TARGETS.map(([name, find, ...rest]) => row(name, largest(shapes.map(find)), ...rest)),
      row('JavaScript of the start page, gzipped', startKb, (kb) => `${kb.toFixed(0)} kB`, 250, 150),
    ],
  );
}
