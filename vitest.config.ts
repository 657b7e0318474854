import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      // Vite does not compile `.cts`, and this file only passes TypeScript on.
      { find: /^.*\/own-compiler\.cjs$/, replacement: 'typescript' },
      { find: /^@rangefuse\/runtime$/, replacement: source('packages/runtime/src/index.ts') },
      {
        find: /^@rangefuse\/runtime\/async$/,
        replacement: source('packages/runtime/src/async/index.ts'),
      },
      {
        find: /^@rangefuse\/runtime\/helpers$/,
        replacement: source('packages/runtime/src/helpers.ts'),
      },
      {
        find: /^@rangefuse\/transformer$/,
        replacement: source('packages/transformer/src/index.ts'),
      },
      {
        find: /^@rangefuse\/transformer\/tsc$/,
        replacement: source('packages/transformer/src/hosts/entries/tsc.ts'),
      },
    ],
  },
  test: {
    // `npm run test:hosts` runs every host. `npm test` leaves out the slow part of that matrix.
    include:
      mode === 'hosts'
        ? ['tests/hosts/**/*.test.ts']
        : ['packages/*/src/**/*.test.ts', 'tests/**/*.test.ts', 'bench/**/*.test.ts'],
    exclude: [...defaultExclude, ...(mode === 'hosts' ? [] : ['tests/hosts/full/**'])],
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    // Files share a process, so that the compiler is loaded and warmed once. That saves a minute.
    isolate: mode === 'hosts',
    restoreMocks: true,
    unstubEnvs: true,
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
}));
