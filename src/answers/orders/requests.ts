import { wordSet } from '../message/english.ts';

/** Ways of asking for the bot's own commands. A message must have all the words of one, and hardly any others. */
const REQUESTS: Record<string, string> = {
  quiz: `quiz; quiz me; test me; drill me; test my knowledge; ask me something; ask me anything; ask me question; give me question;
    gimme question; another question; next question; more question; practice question; want practice; lets practice;
    wanna practice; want revise; flashcard; flash card; multiple choice; ask me about`,
  challenge: `challenge; challenge me; exercise; hands on; hands on task; practical task; puzzle; hands on practice`,
  exam: `mock exam; mock test; practice exam; practice test; full exam; timed exam; timed test; start exam; begin exam; take exam;
    simulate exam; exam mode; exam simulation; sit exam`,
  progress: `my progress; my stat; my score; my streak; my result; how am i doing; how im doing; how am i getting on; my weak;
    am i weak; my weakest; am i ready; am i improving; how many question have i answered; how many question did i get right`,
  leaderboard: `leaderboard; scoreboard; leader board; standing; ranking; my rank; who winning; whos winning; top scorer; most point`,
  privacy: `privacy; gdpr; forget me; forget everything me; delete my data; erase my data; remove my data; export my data;
    what you store me; what data you store; what data you keep; what you know me; you store my message; you log my message`,
  help: `what can you do; what do you do; what can this bot do; who are you; what are you; how do i use you; how use this bot;
    how do you work; how does this bot work; your command; your feature; what command do you have; im new here; what can i ask you`,
};

/** These can stand in any request, and change nothing. */
const FILLER = wordSet(
  `a about actually again all already am an and another any anything are area at begin bot can could day do easy else
   exam few for gimme give go got hard have hey hi here hit how i id im is it just kind let lets like lpic me more my
   need new next now of ok on one please pls plz question quick ready right see show sit so far some something sort
   start stuff take thank the thing this time to today top topic try u up ur wanna want we what whats where who whos with
   would you your 1 101 102`,
);
const TOPIC =
  /\b(?<!hands.|getting )(?:on|about) (?!me\b)(?:topic |objective |the )?(.+?)(?: please| pls)?(?:[,!?]|\.(?!\w)|$)/i;
const LONGEST = 200;

const wordsOf = (text: string): string[] =>
  (
    text
      .toLowerCase()
      .replace(/['’]/g, '')
      .match(/[\p{L}\d]+/gu) ?? []
  ).map((word) =>
    word
      .replace(/^u$/, 'you')
      .replace(/^practise$/, 'practice')
      .replace(/(?<=\w{3}[^s])s$/, ''),
  );

const WORDINGS = Object.entries(REQUESTS).map(([name, list]) => ({
  name,
  own: new Set(wordsOf(list)),
  wordings: list.split(';').map(wordsOf),
}));

function requestIn(text: string): string | undefined {
  const words = wordsOf(text);
  const fits = WORDINGS.flatMap(({ name, own, wordings }) => {
    if (!words.every((word) => own.has(word) || FILLER.has(word))) return [];
    return wordings
      .filter((wording) => wording.every((word) => words.includes(word)))
      .map(({ length }) => ({ name, length }));
  });
  return fits.sort((a, b) => b.length - a.length)[0]?.name;
}

/** A request for one of the bot's own commands, such as "give me a challenge on grep". */
export function findRequest(
  text: string,
): { name: string; values: Record<string, string | undefined> } | undefined {
  if (text.length > LONGEST) return undefined;
  // Of "I have ten minutes, quiz me", the last clause is the request.
  for (const part of [text, text.split(/[,.!?]\s+/).findLast((clause) => wordsOf(clause).length > 1) ?? '']) {
    const topic = TOPIC.exec(part);
    const name = requestIn(topic ? `${part.slice(0, topic.index)} about` : part);
    if (name === 'quiz' || name === 'challenge') return { name, values: { topic: topic?.[1] } };
    if (name === 'exam') return { name, values: { exam: /\b10[12]\b/.exec(text)?.[0] } };
    if (name && !topic) return { name, values: {} };
  }
  return undefined;
}
