import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@rangefuse\/runtime$/, replacement: source('packages/runtime/src/index.ts') },
      {
        find: /^@rangefuse\/transformer$/,
        replacement: source('packages/transformer/src/index.ts'),
      },
      {
        find: /^@rangefuse\/transformer\/tsc$/,
        replacement: source('packages/transformer/src/hosts/tsc.ts'),
      },
    ],
  },
  test: {
    include: ['packages/*/src/**/*.test.ts', 'tests/**/*.test.ts', 'bench/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
