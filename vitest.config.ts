import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Real containers and real sockets are slow on a small, busy machine.
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
