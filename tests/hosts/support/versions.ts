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
export const THREAD_LOADER = 'thread-loader@4.0.4';
export const COVERAGE = ['@vitest/coverage-v8@4.1.12', '@vitest/coverage-istanbul@4.1.12'];
export const VUE = ['vue@3.5.48', '@vitejs/plugin-vue@6.1.2'];
export const SVELTE = ['svelte@5.63.0', '@sveltejs/vite-plugin-svelte@7.4.0'];
export const NEXT = [
  'next@16.5.3',
  'react@19.3.1',
  'react-dom@19.3.1',
  '@types/react@19.3.4',
  '@types/node@20.19.43',
];
export const NODE_24 = 'node@24.21.0';
export const TSX = 'tsx@4.23.16';
export const BUN = 'bun@1.5.0';
export const JEST = ['jest@30.5.2', 'ts-jest@29.4.15'];
export const PACKAGE_CHECKERS = ['publint@0.3.25', '@arethetypeswrong/cli@0.18.5'];
export const NODE_22 = { early: 'node@22.18.0', late: 'node@22.23.3' };
export const VITE_7 = 'vite@7.3.8';
export const VITEST_5 = 'vitest@5.1.2';
export const ROLLUP_COMMONJS = '@rollup/plugin-commonjs@29.1.2';
export const ASTRO = 'astro@7.5.1';
export const EFFECT = 'effect@4.2.1';
export const YARN = '@yarnpkg/cli-dist@4.18.1';
export const LINTERS = ['eslint@10.17.0', '@typescript-eslint/parser@8.77.0', 'oxlint@1.99.0'];
export const COMPONENT_PARSERS = [
  'vue-eslint-parser@10.5.1',
  'svelte-eslint-parser@1.13.0',
  SVELTE[0],
];
export const BABEL = {
  7: ['@babel/core@7.29.21', '@babel/cli@7.29.20', '@babel/preset-typescript@7.29.17'],
  8: ['@babel/core@8.1.9', '@babel/cli@8.1.8', '@babel/preset-typescript@8.1.8'],
};
export const BABEL_JEST = [
  JEST[0],
  ...BABEL[7],
  '@babel/plugin-transform-modules-commonjs@7.29.17',
];
export const METRO = [
  'metro@0.88.2',
  '@react-native/metro-babel-transformer@0.89.1',
  '@react-native/babel-preset@0.89.1',
  '@babel/core@7.29.21',
  '@babel/runtime@7.29.20',
];
export const HERMES = 'hermes-engine-cli@0.12.0';
