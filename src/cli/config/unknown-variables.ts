import { closest, didYouMean } from '../../base/closest.ts';
import { VARIABLE_NAMES } from './config.ts';

const OUR_PREFIX = /^(?:SHELLCOACH|SANDBOX|MACHINE|DISCORD|SLACK)_/i;

function meantBy(name: string): string | undefined {
  const words = name.toUpperCase().split(/[_.-]/);
  const wordApart = (known: string): boolean => {
    const [fewer = [], more = []] = [known.split('_'), words].sort((a, b) => a.length - b.length);
    return fewer.length > 1 && more.length - fewer.length <= 1 && fewer.every((word) => more.includes(word));
  };
  // A typo, or a word too many or too few, as in DISCORD_BOT_TOKEN.
  return closest(name, VARIABLE_NAMES) ?? VARIABLE_NAMES.find(wordApart);
}

/** What to say of an unknown name that looks meant for Shellcoach. */
export function unknownVariableWarning(name: string): string | undefined {
  const meant = meantBy(name);
  if (!meant && !OUR_PREFIX.test(name)) return undefined;
  return `${name} is not a setting.${didYouMean(meant) || ' docs/configuration.md lists them.'}`;
}

/** Most variables belong to other programs, so a name is reported only if the setting that it resembles is unset. */
export function unknownVariablesIn(env: NodeJS.ProcessEnv, settings: NodeJS.ProcessEnv): string[] {
  return Object.keys(env).flatMap((name) => {
    const meant = OUR_PREFIX.test(name) && !VARIABLE_NAMES.includes(name) && meantBy(name);
    return meant && !settings[meant] ? [`In the environment, ${unknownVariableWarning(name)}`] : [];
  });
}
