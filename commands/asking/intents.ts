import type { CommandCall } from '../../src/chat/message-reader.ts';
import { anyPhrase } from './english.ts';

const WANT =
  '(?:give|gimme|got|have|want|wanna|need|like|start|begin|take|try|do|sit|another|next|new|more|ready for|time for|hit me with)';

const NO_MORE = '(?: (?:on|about|for) .{1,40}|,? (?:please|pls|now|today))?$';
const LONGEST = 400;

/** The first that fits is taken. They are matched against lower case without apostrophes. */
const WISHES: [command: string, RegExp][] = [
  [
    'privacy',
    anyPhrase(
      'privacy|gdpr|forget\\b.* me',
      '(?:you|u|this bot) (?:\\w+ )?(?:store|stored|keep|save|log|logging|collect|record|track|know|have)\\b.* (?:(?:about|on) me|what i \\w+|dms|messages|my (?:data|code|answers|questions))',
      '^(?:can you |i want to |please )?(?:delete|erase|wipe|remove|export|download) (?:all )?(?:of )?my (?:data|account|progress|records)$',
    ),
  ],
  [
    'leaderboard',
    anyPhrase(
      '(?:leader|score) ?board|rankings?|standings|high ?scores|(?:top|best) (?:scorers|players|learners)|my rank|what rank|where do i rank',
      'who(?:s| is| has) (?:winning|leading|(?:on )?top|first|ahead|the (?:most points|highest score))',
    ),
  ],
  [
    'progress',
    anyPhrase(
      'my (?:progress|stats|scores?|streak|results|weak\\w*)|how (?:am i|im|i am) (?:doing|getting on)',
      'am i (?:\\w+ )?(?:weak\\w*|ready|bad at|improving)|how many (?:\\w+ )?(?:have|did) i',
    ),
  ],
  [
    'exam',
    anyPhrase(
      `${WANT}\\b.* (?:mock|practi[cs]e|full|timed|real) (?:\\w+ )?(?:exam|test)`,
      '(?:mock|practi[cs]e) (?:\\d+ )?(?:exam\\w*|test)|(?:start|begin|simulate) (?:an? |the )?(?:\\w+ )?exam|exam (?:mode|simulation)',
    ),
  ],
  [
    'challenge',
    anyPhrase(
      'challenge (?:me|of the day)|^(?:\\w+ )?challenge|hands.on',
      `${WANT}\\b.* (?:challenges?|exercises?|lab|puzzle|practical task)`,
    ),
  ],
  [
    'quiz',
    anyPhrase(
      '(?:quiz|test|drill) (?:me|my knowledge)|ask me (?:some\\w*|anything|about|a)|quiz|flash ?cards|multiple.choice',
      '(?:give me|gimme|another|next|more|practi[cs]e|some|few) (?:a |\\w+ )?questions?(?! (?:about|on) (?:this|that))',
      '(?:want to|wanna|lets) (?:practi[cs]e|revise)',
    ),
  ],
  [
    'help',
    anyPhrase(
      'what (?:else )?(?:can|do) (?:you|u|this bot) (?:\\w+ )?do|(?:who|what) (?:are|r) (?:you|u)|are (?:you|u) able',
      '(?:use|using) (?:you|u|(?:this|the) bot)|how (?:do you|does (?:this|the) bot) work|(?:your|ur) (?:commands|features)|commands do (?:you|u)|(?:im|i am) new here|where do i (?:start|begin)|how do i get (?:you|u) to .*',
    ),
  ],
];

/**
 * A wish for one of the bot's own commands, such as "give me a challenge on grep".
 * In what is worded `asTask`, it must come last: "how do I set up a lab server" wishes for none.
 */
export function wishIn(text: string, asTask: boolean): CommandCall | undefined {
  if (text.length > LONGEST) return undefined;
  const said = text.toLowerCase().replace(/['’]|[\s.!?]{1,9}$/g, '');
  const name = WISHES.find(([, { source }]) => new RegExp(source + (asTask ? NO_MORE : '')).test(said))?.[0];
  if (name === 'exam') return { name, values: { exam: /\b10[12]\b/.exec(said)?.[0] } };
  if (name !== 'quiz' && name !== 'challenge') return name ? { name, values: {} } : undefined;
  const topic =
    /\b(?<!hands.)(?:on|about) (?:topic |objective |the )?(.+?)(?: please| pls)?(?:[,!?]|\.(?!\w)|$)/i.exec(
      text,
    )?.[1];
  return { name, values: { topic } };
}
