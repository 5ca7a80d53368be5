import { UserError } from '../../src/base/errors.ts';
import type { Config } from '../../src/cli/config/config.ts';
import type { Camera } from './camera.ts';
import { quotationFinder } from './manual-text.ts';
import { drawUntil, isSingleChoice } from './scenes.ts';
import type { Shot, Stage } from './stage.ts';
import { inStudio } from './studio.ts';

const LAYOUT = { width: 410, columns: 2 };
const LARGEST_BYTES = 150_000;

const NAMES = ['explain', 'run', 'quiz'] as const;

async function play({
  service,
  say,
  press,
}: Stage): Promise<Record<(typeof NAMES)[number] | 'control', Shot>> {
  const question = await drawUntil(() => say('quiz', { topic: '103' }), isSingleChoice);
  return {
    // The question on one side, and a verdict on it on the other.
    quiz: service === 'discord' ? question : await press(question, 'C'),
    explain: await say('explain', { command: 'chmod 777 *.sh' }),
    run: await say('run', { code: 'sort data/fruit.txt | uniq -c' }),
    control: await say('explain', { command: 'tar -x' }),
  };
}

/** The pictures that are committed, by name. As manual text never is, they must show none. */
export async function readmePictures(config: Config, camera: Camera): Promise<Map<string, Buffer>> {
  const played = await inStudio(config, play);
  const quotationsIn = quotationFinder(config.SHELLCOACH_DATA_DIR);
  if (played.some(([, { control }]) => quotationsIn(control.text).length === 0))
    throw new Error('The check for manual text missed a line that is explained from a manual.');
  const pictures = new Map<string, Buffer>();
  for (const name of NAMES) {
    const figures = played.map(([service, shots]) => ({ service, shot: shots[name] }));
    const [quoted] = figures.flatMap(({ shot }) => quotationsIn(shot.text));
    if (quoted)
      throw new UserError(`The picture "${name}" would quote a manual: "${quoted}". Show something else.`);
    const picture = await camera.take(figures, LAYOUT);
    if (picture.length > LARGEST_BYTES)
      throw new UserError(
        `The picture "${name}" has ${picture.length} bytes, and may have ${LARGEST_BYTES}.`,
      );
    pictures.set(name, picture);
  }
  return pictures;
}
