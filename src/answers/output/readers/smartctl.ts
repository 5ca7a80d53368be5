import { pattern } from '../pattern.ts';
import { code, fine, lookUp, notice, problem, type Reader } from '../reading.ts';

const ATTRIBUTE = pattern(
  '{_?:[0-9]+ }{name:[A-Z][A-Za-z_-]+} 0x{_:[0-9a-f]+} {value:int} {_:int} {threshold:[0-9-]+} {type:Pre-fail|Old_age} {_:Always|Offline} {failed} {raw:int}',
);
const VERDICT = pattern('self-assessment test result: {verdict:PASSED|FAILED}');

const DAMAGE: Record<string, string> = {
  Reallocated_Sector_Ct: 'bad sectors were replaced with spares',
  Current_Pending_Sector: 'sectors cannot be read at present',
  Offline_Uncorrectable: "sectors could not be read in the disk's own scan",
  Reported_Uncorrect: 'errors could not be corrected',
};

export const smartctl: Reader = (paste) => {
  const attributes = paste.all(ATTRIBUTE);
  const verdict = paste.first(VERDICT)?.verdict;
  if (attributes.length === 0 && !verdict) return undefined;
  const counters = attributes.filter(({ name }) => lookUp(DAMAGE, name));
  const damaged = counters.filter(({ raw }) => Number(raw) > 0);
  const row = damaged[0] ?? attributes[0];
  return {
    command: 'smartctl',
    findings: [
      (verdict === 'FAILED' || attributes.some(({ failed }) => failed === 'FAILING_NOW')) &&
        problem('The disk reports that it is failing. Copy your data off now, and replace it.'),
      ...damaged.map(({ name, raw }) =>
        problem(
          `${code(name)}: ${raw} ${lookUp(DAMAGE, name)}, where a healthy disk has none. Back up now, and replace the disk if the number is large or grows.`,
        ),
      ),
      attributes.some(({ name, raw }) => name === 'UDMA_CRC_Error_Count' && Number(raw) > 0) &&
        notice('CRC errors usually come from the cable, and matter if their number grows.', 'crc'),
      counters.length > 0 &&
        damaged.length === 0 &&
        fine('The counts of bad sectors that are shown are 0, as they should be.'),
      verdict === 'PASSED' &&
        fine('`PASSED` means only that no value has crossed its limit. A disk can still fail.', 'passed'),
    ],
    row: row?.name,
    columns: [
      ['VALUE', row?.value, "the maker's score, where higher is better."],
      ['THRESH', row?.threshold, 'the score at which it counts as failed.'],
      ['TYPE, Pre-fail, Old_age', row?.type, 'only the kind of attribute, and not a warning.'],
      ['RAW_VALUE', row?.raw, 'the count itself. For error rates, each maker encodes it differently.'],
    ],
  };
};
