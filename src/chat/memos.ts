import type { Clock } from '../base/clock.ts';
import { UserError } from '../base/errors.ts';
import { findSaved, SAVED_FOR_DAYS, save } from '../store/saved.ts';
import type { Store } from '../store/store.ts';
import type { Block, Button } from './reply.ts';
import type { Caller, OptionValues } from './request.ts';

/** What a button needs and its id cannot hold. */
type Memo =
  | { kind: 'command'; name: string; values: OptionValues; delivery?: 'private' }
  | { kind: 'pages'; userId: string; pages: Block[][]; buttons: Button[] };

export interface Memos {
  keep(memo: Memo): Promise<string>;
  recall<Kind extends Memo['kind']>(kind: Kind, key: string): Promise<Extract<Memo, { kind: Kind }>>;
}

export function memosOf(store: Store, clock: Clock, caller: Caller): Memos {
  return {
    keep: (memo) => save(store, caller, memo, clock()),
    async recall<Kind extends Memo['kind']>(kind: Kind, key: string) {
      const memo = (await findSaved(store, caller, key, clock())) as Memo | undefined;
      if (memo?.kind === kind) return memo as Extract<Memo, { kind: Kind }>;
      throw new UserError(
        `That button has expired: it lasts ${SAVED_FOR_DAYS} days. Send the command again.`,
      );
    },
  };
}
