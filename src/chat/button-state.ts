import type { Clock } from '../base/clock.ts';
import { UserError } from '../base/errors.ts';
import {
  deleteButtonState,
  findButtonState,
  SAVED_FOR_DAYS,
  saveButtonState,
} from '../store/queries/button-state.ts';
import { claimEvent } from '../store/queries/handled-events.ts';
import { newKey, type Store } from '../store/store.ts';
import type { Block, Button, Form } from './reply.ts';
import type { Caller, OptionValues } from './request.ts';

export type FormLayout = Pick<Form, 'title' | 'blocks' | 'fields'>;

/** A command with its options. With a `form`, the fields of that give some of them. */
export interface SavedCommand {
  kind: 'command';
  name: string;
  values: OptionValues;
  /** The values are as a user wrote them, and have yet to be repaired. */
  pasted?: true;
  delivery?: 'private';
  form?: FormLayout;
}

/** What a button needs and its id cannot hold. */
type SavedState =
  | SavedCommand
  | { kind: 'form'; form: Form }
  | { kind: 'pages'; userId: string; pages: Block[][]; buttons: Button[] };

/** Saves and loads what buttons need, for one request. */
export interface ButtonState {
  /** Shared by the keys of all that this request keeps. */
  readonly keyPrefix: string;
  /** Returns the key for a button's id. Nothing is stored until `flush`, so that a reply costs one write. */
  add(saved: SavedState): string;
  flush(): Promise<void>;
  load<Kind extends SavedState['kind']>(
    kind: Kind,
    key: string,
  ): Promise<Extract<SavedState, { kind: Kind }>>;
  /** Deletes all that an earlier request of this user saved. */
  remove(userId: string, keyPrefix: string): Promise<void>;
  /** False if this event has been handled before. */
  isFirstDelivery(eventId: string): Promise<boolean>;
}

export function createButtonState(store: Store, clock: Clock, caller: Caller): ButtonState {
  const keyPrefix = newKey();
  const { channelId } = caller;
  let kept = 0;
  let unsaved = new Map<string, unknown>();
  return {
    keyPrefix,
    add(saved) {
      const key = `${keyPrefix}.${kept++}`;
      unsaved.set(key, { ...saved, channelId });
      return key;
    },
    flush() {
      const batch = unsaved;
      unsaved = new Map();
      return saveButtonState(store, caller, batch, clock());
    },
    async load<Kind extends SavedState['kind']>(kind: Kind, key: string) {
      const found = await findButtonState(store, caller.platform, key, clock());
      const saved = found?.value as (SavedState & { channelId?: string }) | null | undefined;
      // Outside a server, each user has their own `serverId`. A button in a shared channel must still work for all of
      // them.
      const near = found?.serverId === caller.serverId || saved?.channelId === channelId;
      if (near && saved?.kind === kind) return saved as Extract<SavedState, { kind: Kind }>;
      throw new UserError(
        `That button has expired, because buttons last ${SAVED_FOR_DAYS} days. Send the command again.`,
      );
    },
    remove: (userId, earlier) => deleteButtonState(store, userId, earlier),
    isFirstDelivery: (eventId) => claimEvent(store, caller, eventId, clock()),
  };
}
