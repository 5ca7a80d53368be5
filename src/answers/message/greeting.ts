import { anyOf } from './english.ts';

const GREETING = anyOf(
  'hi+|hiya|hel+o+|he+y+[ao]?|yo|sup|howdy|hola|greetings|(?:good )?(?:morning|afternoon|evening)',
  'there|all|everyone|guys|bot|ok|okay|so|please|pls|plz|(?:quick|small|dumb|noob) q(?:uestion)?|(?:does )?anyone know',
);
const OPENING = new RegExp(`^(?:${GREETING}(?:[\\s,!:]+|\\.+\\s|\\.*$)){0,5}`, 'i');
/** In "hello --version" and "hello | cat", it is a command's name. */
const NAME_THEN_SYNTAX = /^\w+ +(?:--?\w|[|>]|&&|\(\))/;

export const withoutGreeting = (text: string): string =>
  NAME_THEN_SYNTAX.test(text) ? text : text.replace(OPENING, '');
