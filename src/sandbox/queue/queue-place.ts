/** Extra places are lent only while a server uses less than this part of its share, so that a whole class still fits. */
const LENDING_LIMIT = 1 / 3;

interface Counter {
  inFlight: number;
}

/** One request's place among the jobs that its server may have queued or running. */
export interface QueuePlace {
  /** How many jobs the server had in flight already. Jobs of lower rank go first. */
  rank: number;
  /**
   * Submits one of the request's jobs. A request may have several, as grading does. They run side by side while the
   * server has places to spare, and otherwise one after another, so the server never exceeds its share.
   */
  schedule<T>(submit: () => Promise<T>): Promise<T>;
  /** Call it when the request is answered. The server's place stays taken until its jobs have ended too. */
  release(): void;
}

export function takePlace(user: Counter, server: Counter, serverShare: number): QueuePlace {
  const rank = server.inFlight;
  user.inFlight += 1;
  server.inFlight += 1;
  let scheduled = 0;
  let last: Promise<unknown> = Promise.resolve();
  const freePlace = (): void => {
    server.inFlight -= 1;
  };
  return {
    rank,
    schedule(submit) {
      if (scheduled > 0 && server.inFlight < serverShare * LENDING_LIMIT) {
        server.inFlight += 1;
        return submit().finally(freePlace);
      }
      scheduled += 1;
      const result = last.then(submit).finally(() => {
        scheduled -= 1;
      });
      last = result.catch(() => undefined);
      return result;
    },
    release() {
      user.inFlight -= 1;
      if (scheduled === 0) freePlace();
      else void last.then(freePlace);
    },
  };
}
