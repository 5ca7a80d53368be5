import { createRequire } from 'node:module';
import { cut } from '../../base/wording.ts';
import { objectiveName } from '../topics.ts';
import { percent } from './percent.ts';
import { byExam, type Mastery, overall } from './progress.ts';

// The fonts are bundled, because a server may have none.
const FONTS = ['400Regular', '700Bold'].map(
  (style) => `@expo-google-fonts/atkinson-hyperlegible/${style}/AtkinsonHyperlegible_${style}.ttf`,
);
const COLOURS = {
  paper: '#ffffff',
  ink: '#1b2430',
  faint: '#5d6875',
  track: '#e9edf1',
  seen: '#8fb4e3',
  known: '#1f62b5',
};
const [MARGIN, WIDTH, HEIGHT, GAP, PADDING, HEAD] = [28, 146, 112, 8, 9, 64];
const COLUMNS = 8;
const [TITLE_LINES, TITLE_COLUMNS] = [3, 20];
const MOST_FURTHER_TOPICS = 20;

const escaped = (text: string): string =>
  text.replace(/[&<>\p{Cc}]/gu, (found) => (found < ' ' ? ' ' : `&#${found.charCodeAt(0)};`));
const label = (x: number, y: number, text: string, attributes = ''): string =>
  `<text x="${x}" y="${y}" ${attributes}>${escaped(text)}</text>`;
const box = (x: number, y: number, width: number, height: number, fill: string, opacity = 1): string =>
  width > 0
    ? `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="4" fill="${fill}" fill-opacity="${opacity}"/>`
    : '';

function wrapped(title: string): string[] {
  const lines =
    title.match(new RegExp(`\\S.{0,${TITLE_COLUMNS - 1}}(?= |$)|\\S{${TITLE_COLUMNS}}`, 'gu')) ?? [];
  const last = lines.slice(TITLE_LINES - 1).join(' ');
  return [...lines.slice(0, TITLE_LINES - 1), cut(last, TITLE_COLUMNS)];
}

/** The shade and the figure can be read at the size of a phone's preview, and the title once it is opened. */
function tile(x: number, y: number, { objective, questions, seen, mastery }: Mastery): string {
  const { id, title } = objective;
  const [left, inner, barY] = [x + PADDING, WIDTH - 2 * PADDING, y + HEIGHT - PADDING - 7];
  const tone = `fill="${seen > 0 ? COLOURS.ink : COLOURS.faint}"`;
  const number = objectiveName(objective) === title ? '' : id;
  const lines = wrapped(title).map((line) => `<tspan x="${left}" dy="16">${escaped(line)}</tspan>`);
  return [
    box(x, y, WIDTH, HEIGHT, COLOURS.track),
    box(x, y, WIDTH, HEIGHT, COLOURS.known, 0.5 * mastery),
    label(left, y + 34, number, `font-size="20" ${tone}`),
    label(
      left + inner,
      y + 34,
      seen > 0 ? percent(mastery) : '–',
      `font-size="${mastery < 0.995 ? 32 : 26}" font-weight="bold" text-anchor="end" ${tone}`,
    ),
    `<text y="${y + 40}" ${tone}>${lines.join('')}</text>`,
    box(left, barY, inner, 7, COLOURS.paper),
    box(left, barY, (inner * seen) / questions, 7, COLOURS.seen),
    box(left, barY, inner * mastery, 7, COLOURS.known),
  ].join('');
}

function chartSvg(all: Mastery[]): string {
  const width = 2 * MARGIN + COLUMNS * (WIDTH + GAP) - GAP;
  const [legendX, titleY] = [width - MARGIN - 400, MARGIN + 36];
  const bold = 'font-size="42" font-weight="bold"';
  let bottom = titleY + GAP;
  const parts = byExam(all).flatMap(({ exam, name, objectives }) => {
    const shown = exam ? objectives : objectives.slice(0, MOST_FURTHER_TOPICS);
    const top = bottom + HEAD;
    bottom = top + Math.ceil(shown.length / COLUMNS) * (HEIGHT + GAP);
    return [
      label(MARGIN, top - 16, `${name}: ${percent(overall(objectives))}`, bold),
      ...shown.map((each, at) =>
        tile(MARGIN + (at % COLUMNS) * (WIDTH + GAP), top + Math.floor(at / COLUMNS) * (HEIGHT + GAP), each),
      ),
    ];
  });
  const key = (x: number, fill: string, meaning: string): string =>
    box(x, titleY - 22, 24, 24, fill) + label(x + 32, titleY, meaning, 'font-size="28"');
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${bottom + MARGIN - GAP}" font-size="13" fill="${COLOURS.ink}">`,
    label(MARGIN, titleY, 'Mastery by objective', `font-size="36" fill="${COLOURS.faint}"`),
    key(legendX, COLOURS.known, 'Remembered now'),
    key(legendX + 300, COLOURS.seen, 'Seen'),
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

/** A PNG with a tile for each objective. */
export const masteryChart = (objectives: Mastery[]): Promise<Uint8Array> => rasterise(chartSvg(objectives));
