/** What the tests install beside the packed tarballs. */
export const TYPESCRIPT = { 5: 'typescript@5.9.3', 6: 'typescript@6.0.3', 7: 'typescript@7.1.2' };
export const TS_PATCH = { 3: 'ts-patch@3.3.0', 4: 'ts-patch@4.0.1' };
export const VITE = 'vite@8.4.4';
export const VITEST = 'vitest@4.1.12';
export const ROLLUP = [
  'rollup@4.71.1',
  '@rollup/plugin-node-resolve@16.1.0',
  '@rollup/plugin-typescript@12.3.1',
  'tslib@2.9.1',
  TYPESCRIPT[6],
];
export const ROLLDOWN = 'rolldown@1.5.1';
export const ESBUILD = 'esbuild@0.28.2';
export const WEBPACK = [
  'webpack@5.114.1',
  'webpack-cli@7.3.3',
  'swc-loader@0.2.7',
  '@swc/core@1.16.31',
];
export const RSPACK = ['@rspack/core@2.3.7', '@rspack/cli@2.3.7'];
export const PACKAGE_CHECKERS = ['publint@0.3.25', '@arethetypeswrong/cli@0.18.5'];
