import { defineProject } from 'vitest/config';

export default defineProject({
  test: {
    // Many tests start real processes, and a small machine runs several at once.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Other packages load as users get them: built, and by Node itself.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
