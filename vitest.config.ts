import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { readConfiguration } from './src/cli/config/cli-context.ts';
import { type Tier, testsIn } from './test/tiers.ts';

// Where set-up put the images and the index. Nothing else of .env reaches the tests, least of all its tokens.
const { DOCKER_HOST = '', SHELLCOACH_DATA_DIR } = readConfiguration().config;
// A pool of the default size, which is for a whole class, would take most of each test's time.
const INSTALLED = { DOCKER_HOST, SHELLCOACH_DATA_DIR, SANDBOX_POOL_SIZE: '2' };
// So that a unit test cannot come to depend on either without failing.
const NOT_INSTALLED = { DOCKER_HOST: 'unix:///nonexistent/docker.sock', SHELLCOACH_DATA_DIR: '/nonexistent' };

const project = (name: Tier, env: Record<string, string>) => ({
  extends: true as const,
  test: { name, env, include: testsIn(name).map((file) => `test/${file}`) },
});

export default defineConfig({
  test: {
    projects: [
      project('unit', NOT_INSTALLED),
      project('integration', INSTALLED),
      project('soak', INSTALLED),
      project('package', INSTALLED),
    ],
    // Vitest would use one worker on two cores, although most tests spend much of their time waiting.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Real containers and real sockets are slow on a small, busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
  },
});
