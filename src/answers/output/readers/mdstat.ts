import { pattern } from '../pattern.ts';
import { code, fine, notice, problem, type Reader } from '../reading.ts';

const ARRAY = pattern('{name:md[0-9]+} : {state:active|inactive} {_?:[(][a-z-]+[)]} {level?:raid[0-9]+}');
const MEMBERS = pattern('[{wanted:int}/{present:int}] [{map:[U_]+}]');
const FAILED = pattern('{device:[a-z0-9]+}[{_:int}](F)');
const PROGRESS = pattern('{task:recovery|resync|check|reshape} = {done:number}%');

export const mdstat: Reader = (paste) => {
  const named = paste.all(ARRAY);
  const arrays = (named.length > 0 ? named : [{ name: 'md0', state: '', level: '', below: undefined }]).map(
    (array) => ({
      ...array,
      subject: array.state ? code(array.name) : 'The array',
      members: paste.first(MEMBERS, array.below),
    }),
  );
  const array = arrays.find(({ members }) => members?.map.includes('_')) ?? arrays[0];
  if (!array || (named.length === 0 && !array.members)) return undefined;
  const progress = paste.first(PROGRESS);
  return {
    command: '/proc/mdstat',
    findings: [
      ...arrays.map(({ name, subject, state, members }) => {
        if (state === 'inactive')
          return problem(`${subject} is not running, usually because disks are missing.`);
        if (!members?.map.includes('_'))
          return members && fine(`${subject} is healthy: all ${members.wanted} disks are in use.`);
        return problem(
          `${subject} is degraded: only ${members.present} of its ${members.wanted} disks are in use, so another failure may lose the data. Back it up. \`sudo mdadm --detail /dev/${name}\` shows which is missing.`,
        );
      }),
      ...paste.all(FAILED).map(({ device }) => problem(`${code(device)} is marked as failed.`)),
      progress &&
        notice(
          `A ${progress.task} is ${progress.done}% done. The array can be used meanwhile, but is slower.`,
        ),
    ],
    columns: [
      ['level', array.level, 'the kind of RAID.'],
      [
        'disks',
        array.members && `[${array.members.wanted}/${array.members.present}]`,
        'how many it should have, and how many work.',
      ],
      [
        'map',
        array.members && `[${array.members.map}]`,
        '`U` is a disk that is up, and `_` one that is missing.',
      ],
    ],
  };
};
