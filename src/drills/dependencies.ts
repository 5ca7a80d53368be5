import type { Clock, Random } from '../base/clock.ts';
import type { Store } from '../store/store.ts';
import type { Bank } from './bank/bank.ts';

/** The dependencies that all kinds of drill share. */
export interface DrillDependencies {
  bank: Bank;
  store: Store;
  clock: Clock;
  random: Random;
}
