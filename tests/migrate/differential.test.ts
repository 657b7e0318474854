// Runs random chains before and after migration. For a longer search, set MIGRATE_SEED and
// MIGRATE_CHAINS.
import { createRequire } from 'node:module';
import * as runtime from '@rangefuse/runtime';
import { expect, test } from 'vitest';
import { compile, type Host } from '../support/hosts.js';
import { migrateProject, PACKAGES, projectMaker } from './project.js';
import { type Dialect, randomChain } from './random-chains.js';

const createProject = projectMaker();

const SEED = Number(process.env.MIGRATE_SEED ?? 1);
const CHAINS = Number(process.env.MIGRATE_CHAINS ?? 100);

const INPUTS: [xs: number[], n: number][] = [
  [[], 1],
  [[3], -2],
  [[1, 2, 3, 4, 5], 2],
  [[4, 0, 4, 11, 2, 1, 3], 0],
  [[5, 3, 3, 2], 9],
];

function moduleOf(chains: string[]): string {
  return `import * as R from 'remeda';
export const logged: number[][] = [];
export const state = { count: 0 };
function log(...values: number[]): void { logged.push(values); }
${chains.map((chain, at) => `export const chain${at} = (xs: number[], n: number) => ${chain};`).join('\n')}`;
}

/** Gives a function that tells all that a caller of one chain could see. */
function observer(host: Host, source: string, remeda: unknown) {
  const exports = {};
  const require = (name: string): unknown => (name === 'remeda' ? remeda : runtime);
  new Function('exports', 'require', compile(host, source))(exports, require);
  const { logged, state } = exports;
  return (at: number) =>
    INPUTS.map(([input, n]) => {
      const xs = [...input];
      state.count = 1;
      let result: unknown;
      try {
        result = exports[`chain${at}`](xs, n);
      } catch (error) {
        // The engine and the runtime word their own errors differently.
        result = { thrown: error.name === 'Error' ? error.message : error.name };
      }
      return { result, isSource: result === xs, xs, count: state.count, log: logged.splice(0) };
    });
}

// The two versions of remeda run their callbacks in different orders.
test.each<[string, Dialect, string]>([
  ['Array chains', 'array', 'remeda'],
  ['pipes of remeda 2.62', 'remeda', 'remeda'],
  ['pipes of remeda 2.37', 'remeda', 'remeda-2.37'],
])(
  '%s do the same after migration, fused and not',
  (_, dialect, version) => {
    const chains = Array.from({ length: CHAINS }, (_, at) => randomChain(dialect, SEED, at));
    const source = moduleOf(chains);
    const packages = { ...PACKAGES, remeda: `tests/node_modules/${version}` };
    const root = createProject({ 'chains.ts': source }, packages);
    const { text = source } = migrateProject(root)['chains.ts'];

    const remeda = createRequire(import.meta.url)(version);
    const before = observer('runtime', source, remeda);
    const written = text.split('\n').filter((line) => line.startsWith('export const chain'));
    const moved = [...chains.keys()].filter((at) => !written[at].endsWith(` ${chains[at]};`));
    for (const host of ['runtime', 'text'] as const) {
      const after = observer(host, text, remeda);
      for (const at of moved) {
        expect
          .soft(after(at), `${host}: ${chains[at]}\n${written[at]}\n`)
          .toStrictEqual(before(at));
      }
    }

    // To leave everything alone, or all that logs, would pass too.
    const logging = moved.filter((at) => before(at).some(({ log }) => log.length > 0));
    expect(moved.length).toBeGreaterThan(CHAINS / 3);
    expect(logging.length).toBeGreaterThan(CHAINS / 20);
    expect(migrateProject(root)['chains.ts'].text, 'a second run').toBeUndefined();
  },
  CHAINS * 1000,
);
