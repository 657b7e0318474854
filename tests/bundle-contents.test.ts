// What is left of the runtime in a bundle.

import * as asyncRuntime from '@rangefuse/runtime/async';
import { describe, expect, test } from 'vitest';
import { ASYNC_LOWERINGS } from '../packages/transformer/src/lowering/async/index.js';
import * as lowerings from '../packages/transformer/src/lowering/index.js';
import { bundle } from './support/bundling.js';
import { IMPORT_ALL } from './support/hosts.js';

const IMPORT_ASYNC = `import { ${Object.keys(asyncRuntime)} } from '@rangefuse/runtime/async';`;

const bundleOf = (body, options?, head = IMPORT_ALL) =>
  bundle({ 'main.js': `${head}\n${body}` }, options);

/** A chain with the operator in it. Nothing is known of any argument, which is the hardest case. */
function chainOf(name, { role, parameters, only }) {
  const args = Object.keys(parameters).map((_, position) => `args[${position}]`);
  if (role === 'source') return `pipe(${name}(${args}), take(9), toArray())`;
  const applied = only === 'direct' ? `${name}(${['xs', ...args]})` : `xs, ${name}(${args})`;
  return role === 'terminal' ? `pipe(${applied})` : `pipe(${applied}, toArray())`;
}

// These two take cursors, which only a view can give.
const OF_CURSORS = ['counted', 'subrange'];
const operators = Object.entries(lowerings).filter(([name]) => !OF_CURSORS.includes(name));

test.each(operators)(
  'a fused chain with %s holds nothing of the runtime',
  async (name, lowering) => {
    const body = `export const run = (xs, args) => ${chainOf(name, lowering)};`;
    expect(await bundleOf(body)).toMatchObject({ warnings: [], runtime: [] });
  },
);

test('nor does an async chain with every operator that is lowered', async () => {
  const chains = Object.entries(ASYNC_LOWERINGS)
    .filter(([, { actsAsSource }]) => !actsAsSource)
    .map(([name, lowering]) =>
      // An argument that may be left out, and may be anything, could make the call a direct one.
      chainOf(name, lowering.optional || lowering.rest ? { ...lowering, parameters: {} } : lowering)
        .replace(/\b(reduce|keyBy|sortBy)\(\)/, '$1((x) => x)')
        .replace('concat()', 'concat(xs)'),
    );
  const body = `export const run = (xs, args) => [${chains}];`;
  expect(await bundleOf(body, {}, IMPORT_ASYNC)).toMatchObject({ warnings: [], runtime: [] });
});

describe.each([
  ['sync', IMPORT_ALL, ''],
  ['async', IMPORT_ASYNC, 'await'],
])('beyond one expression, a chain that is %s', (kind, head, wait) => {
  const EVENS = 'filter(xs, (x) => x % 2 === 0)';
  const FORMS = {
    'a named view': `export async function run(xs) { const view = ${EVENS}; const more = drop(view, 0); return [${wait} first(view), ${wait} last(more)]; }`,
    'a function': `function evens(xs) { return ${EVENS}; } export const run = (xs) => toArray(evens(xs));`,
    'an arrow': `const evens = (xs) => ${EVENS}; export function run(xs) { return toArray(evens(xs)); }`,
    'yield*': `${wait && 'async'} function* evens(xs) { yield* ${EVENS}; } export const run = (xs) => toArray(evens(xs));`,
    'for await': `export async function run(xs) { const all = []; for await (const x of ${EVENS}) all.push(x); return all; }`,
    'a marked step':
      "import { kept } from './steps.js'; export const run = (xs) => pipe(xs, kept(2), toArray());",
    'a marked function':
      "import { evens } from './steps.js'; export const run = (xs) => toArray(evens(xs));",
    ...(kind === 'sync' && {
      'a pattern': `export function run(xs) { const [a, b] = ${EVENS}; return [a, b]; }`,
      'Promise.all': `export const run = (xs) => Promise.all(${EVENS});`,
    }),
  };
  const steps = `${head}
    /** @rangefuse-inline */ export const kept = (n) => filter((x) => x % n === 0);
    /** @rangefuse-inline */ export const evens = (xs) => ${EVENS};`;

  test.each(Object.entries(FORMS))('with %s holds nothing of the runtime', async (_form, body) => {
    const { runtime, load } = await bundle({ 'main.js': `${head}\n${body}`, 'steps.js': steps });
    expect(runtime).toEqual([]);
    expect(await (await load()).run([1, 2, 3, 4])).toEqual([2, 4]);
  });
});

test('a view that escapes brings the runtime with it, but nothing async and no algorithm', async () => {
  const { holdsView, runtime } = await bundleOf(
    'export const doubled = (xs) => map(xs, (x) => x * 2);',
  );
  expect(holdsView).toBe(true);
  expect(runtime.filter((path) => /\/(async|algorithm)\/|\/(sift|select)\.js/.test(path))).toEqual(
    [],
  );
});

test('the heap functions bring no view', async () => {
  const { holdsView, runtime } = await bundleOf('export { isHeap, makeHeap, popHeap, pushHeap };');
  expect(runtime).not.toEqual([]);
  expect(holdsView).toBe(false);
});

test("with helpers: 'import', they come from the runtime, and bring no view", async () => {
  const body = 'export const run = (xs, f) => pipe(xs, drop(1), map(f), sortBy(f), join());';
  const { holdsView, runtime } = await bundleOf(body, { helpers: 'import' });
  expect(runtime).not.toEqual([]);
  expect(holdsView).toBe(false);
});

test('the bundler has nothing to warn of in arithmetic that is joined', async () => {
  const body = 'export const run = (xs) => pipe(xs, map((x) => x * 2), join());';
  expect((await bundleOf(body)).warnings).toEqual([]);
});
