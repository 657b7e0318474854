// What a campaign can leave out, so that one known fault does not hide the next.
import * as runtime from '@rangefuse/runtime';
import type { Dialect } from './dialect.js';

export const FEATURES = {
  modules: 'whole modules',
  commonjs: 'whole modules that tsc makes CommonJS of',
  lowered: 'targets older than ES2022',
  typed: 'TypeScript syntax',
  shadows: 'variables with the names of globals',
  size: "optimize: 'size'",
  speed: "optimize: 'speed'",
  helpers: "helpers: 'import'",
  hot: '// @rangefuse-hot',
  pure: '/* @__PURE__ */',
  namespaces: 'chains in namespaces and enums',
  import: 'import()',
  async: 'async functions around or inside a chain',
  callees: 'chains that are called, constructed or extended',
  hints: 'sources whose syntax or type suggests their kind',
  kernels: 'nested chains of numbers whose callbacks call nothing',
  bulk: 'short chains over long data, whose callbacks only compare or read a field',
  loops: 'zips of arrays that change, nested iotas, short inner arrays, and for…of over drop',
  awkward: 'short chains over missing values, terms that are no numbers, and strings among arrays',
  unawaited: 'promises and async iterables as sources',
  scopes: 'chains in callbacks and steps made of steps, with few names between them',
  decoys: 'a name that the body of a function, or a block, declares again',
  named: 'callbacks that are passed by name',
  recursion: 'chains in recursive functions',
  objects: 'plain objects as sources',
  exotic: 'subclasses of Array, and arrays of another realm',
  stepped: 'iota with a step or with fractions',
  consumers: 'new Set(chain), new Map(chain) and Object.fromEntries(chain)',
  afterwards: 'a function after the terminal',
  views: 'views that have a name',
  own: 'steps that the program defines',
};

export type Feature = keyof typeof FEATURES;

export function featuresOf(dialect: Dialect): Feature[] {
  const { modules, compiler, typed, shadows, optimize, helpers } = dialect;
  const holds = {
    modules,
    commonjs: modules && compiler?.module === 'CommonJS',
    lowered: compiler !== undefined && compiler.target < 'ES2022',
    typed,
    shadows,
    [optimize]: true,
    helpers: helpers === 'import',
  };
  return Object.keys(holds).filter((name) => holds[name]) as Feature[];
}

/** Each export of the runtime counts as a feature too. */
export function isFeature(name: string): boolean {
  return Object.hasOwn(FEATURES, name) || Object.hasOwn(runtime, name);
}
