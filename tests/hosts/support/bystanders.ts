// Projects that do not use rangefuse, but whose imports look as if they might, and their builds.
import type { Files } from './project.js';
import { EFFECT, ESBUILD, ROLLDOWN, ROLLUP, RSPACK, VITE, WEBPACK } from './versions.js';

export const PACKAGES = [EFFECT, ESBUILD, ROLLDOWN, VITE, ...ROLLUP, ...WEBPACK, ...RSPACK];

/** Each module takes the project's own `sum` from the barrel that exports them all. */
function ownBarrel(size: number): Files {
  const names = Array.from({ length: size }, (_, index) => `part${index}`);
  const modules = names.map((name, index) => [
    `src/utils/${name}.js`,
    `import { sum } from './index.js';
    export function ${name}(rows) {
      const kept = rows.filter((row) => row % ${index + 2} !== 0);
      return { count: kept.length, total: sum(kept) };
    }`,
  ]);
  return {
    ...Object.fromEntries(modules),
    'src/utils/sum.js': 'export const sum = (list) => list.reduce((a, b) => a + b, 0);',
    'src/utils/index.js': [...names, 'sum']
      .map((name) => `export * from './${name}.js';`)
      .join('\n'),
    'src/main.js': `import * as utils from './utils/index.js';
      console.log(Object.keys(utils).length, utils.sum([1, 2]));`,
  };
}

export const BYSTANDERS: Record<string, Files> = {
  'a barrel of 200 modules': ownBarrel(200),
  'one import of effect': {
    'src/main.js': `import { Effect, pipe } from 'effect';
      console.log(Effect.runSync(pipe(Effect.succeed(1), Effect.map((n) => n + 2))));`,
  },
};

interface Build {
  /** The command, to which the name of the configuration file is added. */
  command: [string, ...string[]];
  /** The rest of that file, which has a list of `plugins`. */
  config: string;
  /** A plugin that is handed each script, and does nothing. */
  idle: string;
}

const IDLE_ROLLUP = "{ name: 'idle', transform() {} }";
const IDLE_ESBUILD =
  "{ name: 'idle', setup: (build) => build.onLoad({ filter: /js$/ }, () => undefined) }";
const IDLE_WEBPACK =
  "{ apply: ({ options }) => options.module.rules.push({ test: /js$/, loader: import.meta.dirname + '/idle.cjs' }) }";

const LIKE_WEBPACK = "export default { mode: 'production', entry: './src/main.js', plugins };";

export const BUILDS: Record<string, Build> = {
  vite: {
    command: ['vite', 'build', '--config'],
    config: "export default { plugins, build: { rolldownOptions: { input: 'src/main.js' } } };",
    idle: IDLE_ROLLUP,
  },
  rollup: {
    command: ['rollup', '--silent', '--config'],
    config: `import { nodeResolve } from '@rollup/plugin-node-resolve';
      export default { input: 'src/main.js', output: { dir: 'dist' }, plugins: [...plugins, nodeResolve()] };`,
    idle: IDLE_ROLLUP,
  },
  rolldown: {
    command: ['rolldown', '--config'],
    config: "export default { input: 'src/main.js', output: { dir: 'dist' }, plugins };",
    idle: IDLE_ROLLUP,
  },
  esbuild: {
    command: ['node'],
    config: `import { build } from 'esbuild';
      await build({ entryPoints: ['src/main.js'], outdir: 'dist', bundle: true, plugins });`,
    idle: IDLE_ESBUILD,
  },
  webpack: { command: ['webpack', '--config'], config: LIKE_WEBPACK, idle: IDLE_WEBPACK },
  rspack: { command: ['rspack', 'build', '--config'], config: LIKE_WEBPACK, idle: IDLE_WEBPACK },
};

/** The configuration files of a host: `with.mjs` has the plugin, `idle.mjs` the idle one, and `without.mjs` none. */
export function configsOf(host: string): Files {
  const { config, idle } = BUILDS[host];
  return {
    'package.json': '{ "type": "module" }',
    'without.mjs': `const plugins = [];\n${config}`,
    'idle.mjs': `const plugins = [${idle}];\n${config}`,
    'idle.cjs': 'module.exports = (content) => content;',
    'with.mjs': `import rangefuse from '@rangefuse/transformer/${host}';
      const plugins = [rangefuse()];\n${config}`,
  };
}
