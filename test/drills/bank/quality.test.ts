import { expect, test } from 'vitest';
import { loadBank } from '../../../src/drills/bank/bank.ts';
import { nearDuplicates } from '../../../src/drills/bank/near-duplicates.ts';
import { bankFaults, echoFaults, giveawayFaults, objectiveFaults } from '../../../src/drills/bank/quality.ts';
import { challengeOf, questionOf, wrong } from './decks.ts';

const many = (count, changes = {}) => Array.from({ length: count }, () => questionOf(changes));

test('the right choice may be the longest in 35% of single-choice questions, and no more', () => {
  const deck = (longest) => [...many(longest), ...many(20 - longest, { wrong: wrong('nay') })];
  expect(giveawayFaults(deck(7))).toEqual([]);
  expect(giveawayFaults(deck(8))).toEqual([
    expect.stringContaining('8 of 20 (40%), but must be at most 35%'),
  ]);
});

test.each([
  ['What finishes configuring them?', 'dpkg --configure -a', ['dpkg --audit'], 'configur'],
  ['What shows the addresses?', 'ip addr', ['ip link'], 'addr'],
  ['What shows the addresses?', 'ip addr', ['ip link', 'ip maddr'], undefined],
  ['Does it run as root or as the learner?', 'learner', ['root', 'nobody'], undefined],
  ['Which file is it?', 'the file a', ['b'], undefined],
])('asked %j, the right choice %j among %j is given away by %j', (prompt, right, others, word) => {
  const faults = echoFaults([questionOf({ prompt, right, wrong: wrong(...others) })]);
  expect(faults.map((fault) => /"(.*)"/.exec(fault)[1])).toEqual(word ? [word] : []);
});

test('no question that ships is given away by a word of its prompt', () => {
  expect(echoFaults([...loadBank().questions.values()])).toEqual([]);
});

test('an objective needs six questions a point, and a wrong choice or a longer name exercises nothing', () => {
  const objective = {
    id: '103.1',
    weight: 1,
    commands: ['ssh', 'ssh-add', '.', 'w'],
    files: ['~/.ssh/id_rsa', '/etc/skel/'],
  };
  const questions = many(5, { code: 'ssh-add ~/.ssh/id_rsa.pub; ls /etc/skel', wrong: wrong('ssh') });
  expect(objectiveFaults(objective, questions)).toEqual([
    '103.1 has 5 questions, and needs 6',
    '103.1 has no prompt, code or right answer with ssh . w ~/.ssh/id_rsa',
  ]);
  const rest = questionOf({ code: '. ./env; ssh -i ~/.ssh/id_rsa host w' });
  expect(objectiveFaults(objective, [...questions, rest])).toEqual([]);
});

test('a bank without fill-ins, levels, proofs or challenges is told of each lack', () => {
  const faults = bankFaults(many(10, { wrong: wrong('nay') }), [challengeOf()]);
  expect(faults.map((fault) => fault.split(/[:,]/)[0])).toEqual([
    'fill-in',
    'level 2',
    'level 3',
    'proven by a run',
    'proven by a run or a manual',
    'there are 1 challenges',
    'there are 0 root labs',
  ]);
});

test('a question with one name changed is a near-duplicate, and one with the same prompt is not', () => {
  const text = 'Which command prints all of sales.csv except for its very first line? tail -n +2 sales.csv';
  const others = [
    { id: 'tail', text },
    { id: 'sort', text: 'What does this print? seq 9 11 | sort | head -1' },
  ];
  const checked = [
    { id: 'copy', text: text.replaceAll('sales', 'users') },
    { id: 'new', text: 'What does this print? echo a-b | cut -d- -f2' },
  ];
  expect(nearDuplicates(checked, others)).toEqual(['copy: it is nearly the same as tail']);
});
