import { defineConfig } from 'vitest/config';
import { readConfiguration } from './src/cli/config/cli-context.ts';

// Where set-up put the images and the index. Nothing else of .env reaches the tests, least of all its tokens.
const { DOCKER_HOST = '', SHELLCOACH_DATA_DIR } = readConfiguration().config;

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    env: { DOCKER_HOST, SHELLCOACH_DATA_DIR },
    // Real containers and real sockets are slow on a small, busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
  },
});
