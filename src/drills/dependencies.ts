import type { Clock, Random } from '../base/clock.ts';
import type { Store } from '../store/store.ts';
import type { Bank } from './bank/bank.ts';

/** What each kind of drill is made from. */
export interface DrillDependencies {
  bank: Bank;
  store: Store;
  clock: Clock;
  random: Random;
}
