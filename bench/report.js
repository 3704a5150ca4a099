// The benchmark's figures as Markdown tables.

const seconds = (ms) => `${(ms / 1000).toFixed(2)} s`;
const millis = (...values) => `${values.map((ms) => ms.toFixed(0)).join(', ')} ms`;
const times = (ratio) => `${ratio.toFixed(1)}×`;

function table(heads, rows) {
  return [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function figures(results) {
  const work = results.map(({ name, xmllint, check, open, exported, firstExport, fixMade, fixed, fixes }) => {
    const time = (ms) => `${seconds(ms)} (${times(ms / xmllint.ms)})`;
    return [
      name,
      `${seconds(xmllint.ms)}, ${xmllint.mb.toFixed(0)} MB`,
      `${time(check.ms)}, ${check.mb.toFixed(0)} MB`,
      time(open),
      `${time(exported)}; ${seconds(firstExport)}`,
      `${fixes.toLocaleString('en')} in ${time(fixMade)}; ${time(fixed)}`,
    ];
  });
  const feel = results.map(({ name, inText, inForm, inGrid, atFirst, findings, scrolled, pauses, heap }) => [
    name,
    millis(inText, inForm, inGrid, atFirst),
    findings === undefined ? 'none' : millis(findings),
    millis(...scrolled),
    millis(...pauses),
    `${heap.toFixed(0)} MB`,
  ]);
  return [
    table(['File', 'xmllint', '`check`', 'Open', 'Export; the first', 'Fix all of a kind; with the check'], work),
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
  const overXmllint = (read) => worse(({ large }) => read(large) / large.xmllint.ms);
  const growth = (...reads) => worse(({ middle, large }) => largest(reads.map((read) => read(large) / read(middle))));
  const keyRatio = worse((list) => largest(KEYS.map((key) => list.large[key] / list.small[key])));
  const timeGrowth = growth(
    ({ check }) => check.ms,
    ({ open }) => open,
    ({ exported }) => exported,
    ({ fixed }) => fixed,
  );
  return [
    ['`check` of one small file, against `node -e ""`', overBase(small), times, 2.5, 1.5],
    ['`check` of a folder, against one xmllint call', largest(folders.map(overBase)), times, 2, 1],
    ['`check` at 100,000, against xmllint', overXmllint(({ check }) => check.ms), times, 1.25, 1],
    ['Its memory, against xmllint’s', worse(({ large }) => large.check.mb / large.xmllint.mb), times, 2, 1],
    ['Open at 100,000, against xmllint', overXmllint(({ open }) => open), times, 2, 1],
    ['Export at 100,000, against xmllint', overXmllint(({ exported }) => exported), times, 1.5, 1],
    ['Fix all of a kind at 100,000, with the check, against xmllint', overXmllint(({ fixed }) => fixed), times, 1.5, 1],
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
