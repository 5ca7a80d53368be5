import { createRequire } from 'node:module';
import { objectiveName } from '../topics.ts';
import { percent } from './percent.ts';
import { byExam, type Mastery, overall } from './progress.ts';

// They come with the package, as a server may have none.
const FONTS = ['400Regular', '700Bold'].map(
  (style) => `@expo-google-fonts/atkinson-hyperlegible/${style}/AtkinsonHyperlegible_${style}.ttf`,
);
const MOST_WAITING = 8;
const COLOURS = {
  paper: '#ffffff',
  ink: '#1b2430',
  faint: '#5d6875',
  track: '#e9edf1',
  seen: '#b5cfee',
  known: '#1f62b5',
};
const [MARGIN, COLUMN, GUTTER, ROW, BAR, FIGURE] = [28, 560, 36, 27, 150, 48];
const LONGEST_NAME = 44;
const MOST_FURTHER_TOPICS = 20;

const escaped = (text: string): string =>
  text.replace(/[&<>\p{Cc}]/gu, (found) => (found < ' ' ? ' ' : `&#${found.charCodeAt(0)};`));
const label = (x: number, y: number, text: string, attributes = ''): string =>
  `<text x="${x}" y="${y}" ${attributes}>${escaped(text)}</text>`;
const box = (x: number, y: number, width: number, fill: string): string =>
  width > 0
    ? `<rect x="${x}" y="${y - 13}" width="${Math.max(width, 3)}" height="15" rx="3" fill="${fill}"/>`
    : '';

function row(x: number, y: number, { objective, questions, seen, mastery }: Mastery): string {
  const name = objectiveName(objective);
  const barX = x + COLUMN - FIGURE - BAR;
  const tone = `fill="${seen > 0 ? COLOURS.ink : COLOURS.faint}"`;
  return [
    label(x, y, name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1).trimEnd()}…` : name, tone),
    box(barX, y, BAR, COLOURS.track),
    box(barX, y, (BAR * seen) / questions, COLOURS.seen),
    box(barX, y, BAR * mastery, COLOURS.known),
    label(x + COLUMN, y, seen > 0 ? percent(mastery) : '–', `text-anchor="end" ${tone}`),
  ].join('');
}

function chartSvg(all: Mastery[]): string {
  const groups = byExam(all);
  // Each group goes under the shorter of two columns.
  const bottoms = groups.slice(0, 2).map(() => MARGIN + 2 * ROW);
  const parts = groups.map(({ exam, name, objectives }) => {
    const column = bottoms.indexOf(Math.min(...bottoms));
    const [x, top] = [MARGIN + column * (COLUMN + GUTTER), (bottoms[column] ?? 0) + ROW];
    const shown = exam ? objectives : objectives.slice(0, MOST_FURTHER_TOPICS);
    bottoms[column] = top + ROW * (shown.length + 1);
    const bold = 'font-size="19" font-weight="bold"';
    return [
      label(x, top, name, bold),
      label(x + COLUMN, top, percent(overall(objectives)), `text-anchor="end" ${bold}`),
      ...shown.map((each, index) => row(x, top + ROW * (index + 1) + 4, each)),
    ].join('');
  });
  const width = 2 * MARGIN + bottoms.length * (COLUMN + GUTTER) - GUTTER;
  const [legendX, titleY] = [width - MARGIN - 250, MARGIN + 20];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${Math.max(...bottoms) + 4}" font-size="16" fill="${COLOURS.ink}">`,
    label(MARGIN, titleY, 'Mastery by objective', 'font-size="24" font-weight="bold"'),
    box(legendX, titleY, 15, COLOURS.known) + label(legendX + 22, titleY, 'Remembered now'),
    box(legendX + 180, titleY, 15, COLOURS.seen) + label(legendX + 202, titleY, 'Seen'),
    ...parts,
    '</svg>',
  ].join('');
}

async function rasterise(svg: string): Promise<Uint8Array> {
  // Loaded on first use. It draws on another thread, so that no answer waits for a chart.
  const { renderAsync } = await import('@resvg/resvg-js');
  const fontFiles = FONTS.map((file) => createRequire(import.meta.url).resolve(file));
  const font = { fontFiles, loadSystemFonts: false, defaultFontFamily: 'Atkinson Hyperlegible' };
  return (await renderAsync(svg, { background: COLOURS.paper, font })).asPng();
}

let lastInLine: Promise<unknown> = Promise.resolve();
let waiting = 0;

/** A PNG with a bar for each objective. They are drawn one at a time; undefined if too many are waiting. */
export async function masteryChart(objectives: Mastery[]): Promise<Uint8Array | undefined> {
  if (waiting >= MOST_WAITING) return undefined;
  waiting += 1;
  const drawn = lastInLine.then(() => rasterise(chartSvg(objectives)));
  lastInLine = drawn
    .catch(() => undefined)
    .then(() => {
      waiting -= 1;
    });
  return drawn;
}
