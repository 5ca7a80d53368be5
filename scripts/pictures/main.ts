import { mkdirSync, writeFileSync } from 'node:fs';
import { messageOf, UserError } from '../../src/base/errors.ts';
import { packagePath } from '../../src/base/paths.ts';
import { type Config, parseConfig } from '../../src/cli/config/config.ts';
import { type Camera, type Layout, openCamera } from './camera.ts';
import { readmePictures } from './readme.ts';
import { SCENES } from './scenes.ts';
import { inStudio } from './studio.ts';

const LAYOUTS: Record<string, Layout> = {
  phone: { width: 390, columns: 5 },
  desktop: { width: 660, columns: 3 },
};

function save(path: string, picture: Buffer): void {
  mkdirSync(packagePath(path, '..'), { recursive: true });
  writeFileSync(packagePath(path), picture);
  console.log(path);
}

async function contactSheets(name: string, config: Config, camera: Camera): Promise<void> {
  const played = await inStudio(config, async (stage, studio) => SCENES[name]?.(stage, studio));
  for (const [service, shots = {}] of played) {
    const figures = Object.entries(shots).map(([caption, shot]) => ({ service, shot, caption }));
    for (const [device, layout] of Object.entries(LAYOUTS))
      save(`pictures/${name}-${service}-${device}.png`, await camera.take(figures, layout));
  }
}

async function remakeReadme(config: Config, camera: Camera): Promise<void> {
  for (const [name, picture] of await readmePictures(config, camera))
    save(`docs/pictures/${name}.png`, picture);
}

async function main(asked: string[]): Promise<void> {
  const names = [...Object.keys(SCENES), 'readme'];
  const unknown = asked.find((name) => !names.includes(name));
  if (unknown) throw new UserError(`There is no scene "${unknown}". Choose from: ${names.join(', ')}.`);
  const config = parseConfig(process.env);
  const camera = await openCamera();
  try {
    for (const name of asked.length > 0 ? asked : names) {
      await (name === 'readme' ? remakeReadme(config, camera) : contactSheets(name, config, camera));
    }
  } finally {
    await camera.close();
  }
}

await main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error instanceof UserError ? messageOf(error) : error);
  process.exitCode = 1;
});
