import { Counter, Histogram, type Registry } from 'prom-client';
import type { PostOutcome } from '../chat/adapter.ts';
import type { RequestReport } from '../chat/router.ts';

// The router defers at 1 s, the platforms allow 3 s, and a run may wait 30 s and take 10 s.
const BUCKETS = [0.005, 0.025, 0.1, 0.25, 1, 3, 10, 40];
const RESULTS: RequestReport['result'][] = ['answered', 'refused', 'failed', 'undelivered'];
const STATUSES: PostOutcome['status'][] = ['sent', 'retry', 'refused', 'unknown'];

type Named = { name: string };

/** Is told what the bot does, as it happens. */
export interface Activity {
  answered(answered: RequestReport): void;
  posted(platform: string, outcome: PostOutcome): void;
}

export function countActivity(
  registry: Registry,
  platforms: readonly Named[],
  commands: readonly Named[],
): Activity {
  const registers = [registry];
  const requests = new Counter({
    name: 'shellcoach_requests_total',
    help: 'Requests. "refused" is a slip of the user; "failed" and "undelivered" are errors.',
    labelNames: ['platform', 'command', 'result'],
    registers,
  });
  const latency = new Histogram({
    name: 'shellcoach_request_duration_seconds',
    help: 'From the arrival of a request to the delivery of its answer.',
    labelNames: ['platform', 'command'],
    buckets: BUCKETS,
    registers,
  });
  const posts = new Counter({
    name: 'shellcoach_daily_posts_total',
    help: 'Tries to send a daily post, by how they ended.',
    labelNames: ['platform', 'status'],
    registers,
  });

  // Prometheus sees no increase in a series that starts at 1, and so would miss the first error.
  const begin = (platform: string, command: string): void => {
    for (const result of RESULTS) requests.inc({ platform, command, result }, 0);
  };
  for (const { name: platform } of platforms) {
    for (const { name } of commands) begin(platform, name);
    for (const status of STATUSES) posts.inc({ platform, status }, 0);
  }

  return {
    answered({ platform, command, result, seconds }) {
      begin(platform, command);
      requests.inc({ platform, command, result });
      latency.observe({ platform, command }, seconds);
    },
    posted: (platform, { status }) => posts.inc({ platform, status }),
  };
}
