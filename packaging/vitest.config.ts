import { defineConfig } from 'vitest/config';

// These checks install from the registry and may compile SQLite, so `npm test` leaves them out.
export default defineConfig({
  test: { testTimeout: 1_200_000, hookTimeout: 1_200_000, maxConcurrency: 2, reporters: 'verbose' },
});
