import type { Server, Store } from '../store.ts';

/** Where in a server /run may be used. With no channel, it is off. */
export type AllowedChannels = 'everywhere' | string[];

export interface RunChannels {
  of(server: Server): Promise<AllowedChannels>;
  change(server: Server, how: (now: AllowedChannels) => AllowedChannels): Promise<AllowedChannels>;
}

async function read(store: Store, { platform, serverId }: Server): Promise<AllowedChannels> {
  const row = await store
    .selectFrom('runPlaces')
    .select('channelIds')
    .where((where) => where.and({ platform, serverId }))
    .executeTakeFirst();
  return row ? JSON.parse(row.channelIds) : 'everywhere';
}

export function createRunChannels(store: Store): RunChannels {
  return {
    of: (server) => read(store, server),
    change: ({ platform, serverId }, how) =>
      store.transaction().execute(async (transaction) => {
        const key = { platform, serverId };
        const places = how(await read(transaction, key));
        await transaction
          .deleteFrom('runPlaces')
          .where((where) => where.and(key))
          .execute();
        if (places !== 'everywhere') {
          const row = { ...key, channelIds: JSON.stringify(places) };
          await transaction.insertInto('runPlaces').values(row).execute();
        }
        return places;
      }),
  };
}
