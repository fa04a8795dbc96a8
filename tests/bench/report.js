// Turns measured times into Markdown tables and an SVG chart.
import { figure } from '../../web/format.js';

/** Each is [heading, our runner, the rival]. */
const RATIOS = [
  ['string / textbook', 'string', 'textbook'],
  ['string / indexOf', 'string', 'indexOf'],
  ['string / RegExp', 'string', 'regExp'],
  ['prepared / indexOf', 'prepared', 'indexOf'],
  ['bytes / textbook', 'bytes', 'textbookBytes'],
  ['bytes / Buffer.indexOf', 'bytes', 'buffer'],
  ['splitter / streamsearch', 'splitter', 'streamsearch'],
];

const ratioOf = (times, [, ours, rival]) => times[rival] / times[ours];
const meanOf = (rows, ratio) =>
  Math.exp(rows.reduce((sum, row) => sum + Math.log(ratioOf(row, ratio)), 0) / rows.length);

/** Losses are bold. */
function cell(ratio) {
  if (Number.isNaN(ratio)) return '';
  return Number(ratio.toPrecision(2)) < 1 ? `**${figure(ratio)}**` : figure(ratio);
}

function table(headings, rows) {
  const rule = headings.map((_, k) => (k === 0 ? '---' : '--:'));
  return [headings, rule, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function caseTable(rows) {
  const ratios = RATIOS.filter((ratio) => !Number.isNaN(ratioOf(rows[0], ratio)));
  const speed = (row) => (row.bytes ? [figure(row.size / row.bytes / 1e6)] : []);
  return table(
    ['', ...ratios.map(([heading]) => heading), ...(rows[0].bytes ? ['bytes, GB/s'] : [])],
    rows.map((row) => [
      row.name,
      ...ratios.map((ratio) => cell(ratioOf(row, ratio))),
      ...speed(row),
    ]),
  );
}

/** `results` holds, for each host, `{ label, groups }` with a list of rows for each group. */
export function markdown(results) {
  const means = results.flatMap(({ label, groups }) =>
    ['ordinary', 'hostile']
      .filter((group) => groups[group])
      .map((group) => [
        `${label}, ${group}`,
        ...RATIOS.map((ratio) => cell(meanOf(groups[group], ratio))),
      ]),
  );
  const summary = table(['geometric means', ...RATIOS.map(([heading]) => heading)], means);
  const details = results.map(({ label, groups }) => {
    const { lps, ...searches } = groups;
    const tables = [Object.values(searches).flat(), lps].filter((rows) => rows?.length);
    return `### ${label}\n\n${tables.map(caseTable).join('\n\n')}`;
  });
  return [...(means.length > 0 ? [summary] : []), ...details].join('\n\n');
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
