import { accessSync, constants, existsSync, statfsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf } from '../../base/errors.ts';
import { count } from '../../base/wording.ts';
import { indexPath, openIndexFile } from '../../manuals/index-file.ts';
import { storePath } from '../../store/store-file.ts';
import { type Config, hasChatToken } from '../config/config.ts';
import { indexSettings } from '../config/settings.ts';
import { type Finding, failed, ok, skipped, warning } from './check.ts';

const MB = 1024 ** 2;
/** A new index is written beside the old. */
const SPARE_MB = 200;

function indexIsSound(dataDir: string): boolean {
  const database = openIndexFile(dataDir);
  try {
    return database?.pragma('quick_check(1)', { simple: true }) === 'ok';
  } catch {
    return false;
  } finally {
    database?.close();
  }
}

async function index(config: Config): Promise<Finding[]> {
  const file = indexPath(config.SHELLCOACH_DATA_DIR);
  if (!existsSync(file)) {
    if (config.REDIS_URL && !hasChatToken(config))
      return [skipped('There is no manual index here, and a worker does not need one.')];
    return [failed(`There is no manual index at ${file}. Run \`shellcoach setup\`.`)];
  }
  if (!indexIsSound(config.SHELLCOACH_DATA_DIR)) {
    return [failed(`${file} is damaged, or of another format. Delete it, and run \`shellcoach setup\`.`)];
  }
  const { indexIsCurrent } = await import('../building/manual-index.ts');
  if (indexIsCurrent(indexSettings(config))) return [ok('The manual index is intact and up to date.')];
  return [
    warning('The manual index is out of date. Run `shellcoach setup`, or restart a bot that has Docker.'),
  ];
}

async function content({ SHELLCOACH_CONTENT_DIRS: folders }: Config): Promise<Finding[]> {
  if (folders.length === 0) return [skipped('SHELLCOACH_CONTENT_DIRS names no folder of your own.')];
  // Without the cache, because this check must not write anything.
  const { questions, challenges } = (await import('../../drills/bank/bank.ts')).loadBank({ folders });
  const total = `${count(questions.size, 'question')} and ${count(challenges.size, 'challenge')}`;
  return [ok(`Your files load, for ${total} in all. \`shellcoach content verify\` proves their answers.`)];
}

async function store(config: Config): Promise<Finding[]> {
  const { inspectStore, summaryOf } = await import('../../store/maintenance/inspect.ts');
  const found = inspectStore(config.SHELLCOACH_DATA_DIR);
  if (found.state === 'none') return [ok('There is no store yet. The first start makes it.')];
  return [ok(`The store is intact. It has format ${found.format}, with ${summaryOf(found)}.`)];
}

const nearestExisting = (path: string): string => (existsSync(path) ? path : nearestExisting(dirname(path)));

async function disk({ SHELLCOACH_DATA_DIR: dataDir }: Config): Promise<Finding[]> {
  const folder = nearestExisting(dataDir);
  const file = storePath(dataDir);
  try {
    if (!statSync(folder).isDirectory()) throw new Error(`${folder} is not a folder`);
    for (const path of [folder, file].filter(existsSync)) accessSync(path, constants.W_OK);
  } catch (error) {
    return [
      failed(`${dataDir} cannot be written (${messageOf(error)}). Fix that, or set SHELLCOACH_DATA_DIR.`),
    ];
  }
  const { bavail, bsize } = statfsSync(folder);
  const freeMb = Math.floor((bavail * bsize) / MB);
  // An upgrade copies the store before it changes it.
  const neededMb = SPARE_MB + Math.ceil((statSync(file, { throwIfNoEntry: false })?.size ?? 0) / MB);
  const free = `${dataDir} has ${freeMb.toLocaleString('en')} MB free`;
  if (freeMb >= neededMb) return [ok(`${free}.`)];
  return [
    failed(`${free}, and an upgrade needs ${neededMb.toLocaleString('en')} MB. Make room on that disk.`),
  ];
}

/** These read files and write none. */
export const DISK_CHECKS = { index, content, store, disk };
export type DiskCheck = keyof typeof DISK_CHECKS;
