// The benchmark's figures as Markdown tables.

const seconds = (ms) => `${(ms / 1000).toFixed(2)} s`;
const millis = (...values) => `${values.map((ms) => ms.toFixed(0)).join(', ')} ms`;
const times = (ratio) => `${ratio.toFixed(1)}×`;

function table(heads, rows) {
  return [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const compared = ({ ms, ratio }) => `${seconds(ms)} (${times(ratio)})`;
const withFirst = (work) => `${compared(work)}; ${seconds(work.first)}`;

export function figures(results) {
  const work = results.map(({ name, xmllint, check, open, exported, fixed, fixes }) => [
    name,
    `${seconds(xmllint.ms)}, ${xmllint.mb.toFixed(0)} MB`,
    `${compared({ ms: check.ms, ratio: check.ms / xmllint.ms })}, ${check.mb.toFixed(0)} MB`,
    compared(open),
    withFirst(exported),
    `${fixes.toLocaleString('en')} in ${withFirst(fixed)}`,
  ]);
  const feel = results.map((result) => [
    result.name,
    millis(result.inText, result.inForm, result.inGrid, result.atFirst),
    result.findings === undefined ? 'none' : millis(result.findings),
    millis(...result.scrolled),
    millis(result.openingPause, ...result.otherPauses),
    `${result.heap.toFixed(0)} MB`,
  ]);
  return [
    table(['File', 'xmllint', '`check`', 'Open', 'Export; the first', 'Fix all of a kind; the first'], work),
    table(
      [
        'File',
        'Key: text, form, grid, at first',
        'Findings',
        'Frame: outline, grid, problems',
        'Pause: open, copy, XML',
        'Heap',
      ],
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

export function everydayFigures(results) {
  const rows = results.map(({ name, against, base, check }) => [
    name,
    `${seconds(check.ms)}, ${check.mb.toFixed(0)} MB`,
    `${against}: ${seconds(base.ms)}`,
    times(check.ms / base.ms),
  ]);
  return table(['Real files', '`check`', 'Against', 'Ratio'], rows);
}

const growthOf = ({ runs: [few, many] }) => many.ms / few.ms;

export function shapeFigures(sizes, results) {
  const rows = results.map((result) => [
    result.name,
    ...result.runs.map(({ ms, mb }) => `${seconds(ms)}, ${mb.toFixed(0)} MB`),
    times(growthOf(result)),
  ]);
  return table(['Shape', ...sizes.map((size) => size.toLocaleString('en')), 'Growth'], rows);
}

const KEYS = ['inText', 'inForm', 'inGrid', 'atFirst'];
const FRAME = 1000 / 60;
const largest = (values) => Math.max(...values);
const overBase = ({ base, check }) => check.ms / base.ms;

/** Each target: its name, its value, its format, the limit to reach, and the one to aim for then. */
function targetsOf(lists, { small, folders, shapes }, startKb) {
  const worse = (read) => largest(lists.map(read));
  const growth = (...reads) => worse(({ middle, large }) => largest(reads.map((read) => read(large) / read(middle))));
  const keyRatio = worse((list) => largest(KEYS.map((key) => list.large[key] / list.small[key])));
  const timeGrowth = growth(
    ({ check }) => check.ms,
    ({ open }) => open.ms,
    ({ exported }) => exported.ms,
    ({ fixed }) => fixed.ms,
  );
  return [
    ['`check` of one small file, against `node -e ""`', overBase(small), times, 2.5, 1.5],
    ['`check` of a folder, against one xmllint call', largest(folders.map(overBase)), times, 2, 1],
    ['`check` at 100,000, against xmllint', worse(({ large }) => large.check.ms / large.xmllint.ms), times, 1.25, 1],
    ['Its memory, against xmllint’s', worse(({ large }) => large.check.mb / large.xmllint.mb), times, 2, 1],
    ['Open at 100,000, against xmllint', worse(({ large }) => large.open.ratio), times, 2, 1],
    ['Export at 100,000, against xmllint', worse(({ large }) => large.exported.ratio), times, 1.5, 1],
    [
      'Fix all of a kind at 100,000, with the check, against xmllint',
      worse(({ large }) => large.fixed.ratio),
      times,
      1.5,
      1,
    ],
    ['Key to paint at 100,000, against that at 100', keyRatio, times, 1.25],
    ['Key to paint at 100,000', worse(({ large }) => largest(KEYS.map((key) => large[key]))), millis, undefined, FRAME],
    ['Findings current at 100,000', worse(({ large }) => large.findings), millis, 100, FRAME],
    ['Growth from 10,000 to 100,000, time', timeGrowth, times, 12, 10],
    [
      'Growth from 10,000 to 100,000, memory',
      growth(
        ({ check }) => check.mb,
        ({ heap }) => heap,
      ),
      times,
      12,
      10,
    ],
    ['Growth of the worst odd shape, ten times as large', largest(shapes.map(growthOf)), times, 12, 10],
    ['JavaScript of the start page, gzipped', startKb, (kb) => `${kb.toFixed(0)} kB`, 250, 150],
  ];
}

/** The targets. Those at 100,000 components are by the worse of the `lists`. */
export function targets(lists, everyday, startKb) {
  const rows = targetsOf(lists, everyday, startKb).map(([name, value, write, ...limits]) => {
    const against = (limit) =>
      limit === undefined
        ? ''
        : `${write === times ? `${limit}×` : write(limit)}: ${value <= limit ? 'met' : 'missed'}`;
    return [name, write(value), against(limits[0]), against(limits[1])];
  });
  return table(['Target', 'Measured', 'Reach', 'Aim'], rows);
}
