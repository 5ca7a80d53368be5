export const wordSet = (list: string): Set<string> => new Set(list.split(/\s+/));

const QUESTION_WORDS = wordSet(
  'what whats wat wtf why how does mean means meaning please pls plz explain should anyone thanks thx',
);
const SMALL_WORDS = wordSet(
  `a about all an and any are as at be between but by can could did do every for from has have i if in into is it
   its me my not of on or our so than that the their them then there these they this those to was we were when
   where which will with without would you your`,
);
/** Common in talk about a command, and rare as its arguments. */
const TALK_WORDS = wordSet(
  `actually after afterwards again against already also although always am anything anyway arent because been before
   being both bro btw cant cause coz cuz didnt doesnt doing dont dose each earlier either else enough even ever
   everything exactly except failed fails feel feels fine first fixed fixes gave get gets give gives going gonna got guys
   had haha happen happens he her here heres hes him his idk im imo instead isnt ive just keep keeps kindly know lately mate same
   later like lmao lol looks lot made makes many may maybe means might much must need needed needs never nothing often ok okay
   once one only over pretty printed prints probably quick quite rather really returns right rn said says seems she
   shouldnt showed shows since some somehow someone something sometimes still supposed sure tbh tell tells thank thats
   theres thing think tho though through til today tonight too u unless until ur us used uses using usually very
   wanna want wants wasnt way went whenever whether while who whose wont work worked works wouldnt wrong yesterday yet
   youll youre`,
);
/** Commands that are as likely to be a word of a sentence. */
const ENGLISH = wordSet(
  `arch as at basic bat batch begin block break brew bun case clear code column combine command compare complete
   compress contains continue convert count cut date display do done editor else enable end error exit expand export
   file find flask flow fold free function go groups head helm help history host identify import info install jest
   jobs join kill kind kind last less let link local locate login look mail make man master more mount named nice node
   open ownership packer parallel paste patch path pipe poetry prettier print prove rake random read reboot rename
   replace reset resize restore return route sample sandbox screen script see select service set shift shutdown
   simple size sleep sort source speed split status stream string sum switch tail test then time times top touch
   tree true twine type units unzip users verify version view virtual wait watch which who write yarn yes zip`,
);

const plain = (typed: string): string => typed.toLowerCase().replace(/['’]|[,.!?:]{1,9}$/g, '');

export const isQuestionWord = (typed: string): boolean => QUESTION_WORDS.has(plain(typed));

/** Whether a word, as typed, is one that only a sentence has. */
export const isSentenceWord = (typed: string): boolean =>
  SMALL_WORDS.has(plain(typed)) || isQuestionWord(typed);

/** The same, with a wider net. */
export const isTalk = (typed: string): boolean => isSentenceWord(typed) || TALK_WORDS.has(plain(typed));

export const isAlsoEnglish = (name: string): boolean => ENGLISH.has(name) || isTalk(name);

/** A pattern for any of these, which are patterns themselves. */
export const anyOf = (...choices: string[]): string => `(?:${choices.join('|')})`;

/** Finds any of them as whole words, in any case. */
export const anyPhrase = (...choices: string[]): RegExp => new RegExp(`\\b${anyOf(...choices)}\\b`, 'i');
