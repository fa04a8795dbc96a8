// Turns measured times into Markdown tables and an SVG chart.
import { figure } from '../../web/format.js';

/** Each is [heading, our runner, the rival]. */
const RATIOS = [
  ['string / textbook', 'string', 'textbook'],
  ['string / indexOf', 'string', 'indexOf'],
  ['compiled / indexOf', 'compiled', 'indexOf'],
  ['prepared / indexOf', 'prepared', 'indexOf'],
  ['bytes / textbook', 'bytes', 'textbookBytes'],
  ['bytes / Buffer.indexOf', 'bytes', 'buffer'],
  ['count / StringZilla', 'count', 'stringzilla'],
  ['splitter / streamsearch', 'splitter', 'streamsearch'],
  ['ignoreCase / RegExp', 'ignoreCase', 'regExp'],
  ['set / alternation', 'set', 'alternation'],
  ['set on bytes / alternation', 'setOnBytes', 'alternation'],
  ['set / @monyone/aho-corasick', 'set', 'monyone'],
  ['count / Hyperscan', 'setCount', 'hyperscan'],
  ['building / @monyone/aho-corasick', 'build', 'monyoneBuild'],
  ['findAll / RegExp', 'keywords', 'keywordRegExp'],
  ['findAll / an exact set', 'keywords', 'exactSet'],
  ['replaceAll / replace', 'replaceAll', 'replace'],
  ['replaceAll in bytes / replace', 'replaceAllInBytes', 'replaceDecoded'],
  ['findAll / decoding first', 'inBytes', 'decodingFirst'],
  ['a find loop / RegExp', 'findLoop', 'execLoop'],
  ['ReplaceStream / replacestream', 'ReplaceStream', 'replacestream'],
  ['DelimiterStream / split2', 'DelimiterStream', 'split2'],
];
// The summary has every ratio of the other groups.
const SUMMED_UP = {
  uneven: ['string / indexOf', 'bytes / Buffer.indexOf'],
  hostile: ['string / textbook', 'string / indexOf'],
  'long DNA': ['bytes / Buffer.indexOf', 'count / StringZilla'],
  short: ['string / textbook', 'string / indexOf'],
};

const ratioOf = (times, [, ours, rival]) => times[rival] / times[ours];
const ratiosOf = (rows, ratio) =>
  rows.map((row) => ratioOf(row, ratio)).filter((value) => value > 0);

function meanOf(rows, ratio) {
  const values = ratiosOf(rows, ratio);
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

const ratiosIn = (rows) => RATIOS.filter((ratio) => ratiosOf(rows, ratio).length > 0);

/** Losses are bold. */
export function cell(ratio) {
  if (Number.isNaN(ratio)) return '';
  return Number(ratio.toPrecision(2)) < 1 ? `**${figure(ratio)}**` : figure(ratio);
}

export function table(headings, rows) {
  const rule = headings.map((_, k) => (k === 0 ? '---' : '--:'));
  return [headings, rule, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** Every case. `results` holds, for each host, `{ label, groups }` with a list of rows for each group. */
export function details(results) {
  const tables = results.flatMap(({ label, groups }) =>
    Object.entries(groups).map(([group, rows]) => {
      const ratios = ratiosIn(rows);
      const lines = rows.map((row) => [
        row.name,
        ...ratios.map((ratio) => cell(ratioOf(row, ratio))),
      ]);
      return (
        ratios.length > 0 &&
        table([`${label}, ${group}`, ...ratios.map(([heading]) => heading)], lines)
      );
    }),
  );
  return tables.filter(Boolean).join('\n\n');
}

/** The geometric mean of each group, and its worst case where that is a loss. */
export function summary(results) {
  function meanAndLoss(rows, ratio) {
    const worst = Math.min(...ratiosOf(rows, ratio));
    return `${cell(meanOf(rows, ratio))}${worst < 0.995 ? ` (${figure(worst)})` : ''}`;
  }
  const lines = Object.entries(results[0].groups).flatMap(([group, rows]) =>
    ratiosIn(rows)
      .filter(([heading]) => SUMMED_UP[group]?.includes(heading) ?? true)
      .map((ratio) => [
        `${group}: ${ratio[0]}`,
        ...results.map(({ groups }) => meanAndLoss(groups[group], ratio)),
      ]),
  );
  return table(['', ...results.map(({ label }) => label)], lines);
}

/** The means over the ordinary cases, as bars from 1 on a logarithmic scale. */
export function chart(results) {
  const [WIDTH, LINE, LOWEST, DECADE] = [720, 22, 0.25, 165];
  const x = (ratio) => Math.round(210 + DECADE * Math.log10(Math.max(ratio, LOWEST) / LOWEST));
  const text = (left, top, content, more = '') =>
    `<text x="${left}" y="${top}"${more}>${content}</text>`;
  const parts = [];
  let y = 44;
  for (const { label, groups } of results) {
    y += LINE + 8;
    parts.push(text(16, y, label, ' font-weight="700"'));
    for (const ratio of RATIOS) {
      const mean = meanOf(groups.ordinary, ratio);
      if (Number.isNaN(mean)) continue;
      y += LINE;
      const [from, to] = [x(1), x(mean)].sort((a, b) => a - b);
      const colour = mean < 1 ? '#b3401d' : '#2547c4';
      parts.push(
        text(16, y, ratio[0]),
        `<rect x="${from}" y="${y - 12}" width="${Math.max(to - from, 1)}" height="15" fill="${colour}"/>`,
        text(to + 6, y, `${figure(mean)}×`),
      );
    }
  }
  const grid = [1, 10, 100].map(
    (ratio) =>
      `<path d="M${x(ratio)} 58V${y + 10}" stroke="#ccc"/>${text(x(ratio), 52, `${ratio}×`, ' text-anchor="middle"')}`,
  );
  const title = 'Times faster than each rival: geometric mean over the ordinary cases';
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 24}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#1d2330">
<title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/>
${[text(16, 26, title, ' font-size="15" font-weight="700"'), ...grid, ...parts].join('\n')}
</svg>
`;
}
