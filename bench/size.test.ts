import { beforeAll, expect, test } from 'vitest';
import { type Element, records } from './src/app/callbacks.js';
import type { Chain } from './src/app/chains.js';
import { generateApp, parametersOf } from './src/app/generate.js';
import { type Shape, weights } from './src/app/steps.js';
import { fuseWholly } from './src/fuse-lane.js';
import type { Bundle } from './src/size/bundle.js';
import { measureSizes, type Sizes } from './src/size/measure.js';

const { files, chains } = generateApp();

let sizes: Sizes;
beforeAll(async () => {
  sizes = await measureSizes();
});

const texts = ['ada lovelace', ' Admin ', '_draft', 'admin', 'cancelled', '', 'a b c'];

/** The `n`th element of a type. Records nest until `depth` runs out. */
function sample({ value, form }: Element, n: number, depth: number): unknown {
  const one: Element = { value, form: 'one' };
  if (form === 'optional') return n % 3 === 0 || depth <= 0 ? undefined : sample(one, n, depth);
  if (form === 'array') {
    return Array.from({ length: depth > 0 ? n % 4 : 0 }, (_, i) => sample(one, n + i, depth));
  }
  if (value === 'text') return texts[n % texts.length];
  if (value === 'amount') return (n * 7) % 30;
  if (value === 'flag') return n % 3 !== 1;
  return Object.fromEntries(
    Object.entries(records[value]).map(([field, held], i) => [
      field,
      sample(held, n + i, depth - 1),
    ]),
  );
}

type Container = (items: unknown[]) => unknown;

function range({ holder, element }: Shape, first: number, container: Container): unknown {
  const items = Array.from({ length: 12 }, (_, i) => sample(element, first + i, 3));
  if (holder === 'list') return container(items);
  return Object.fromEntries(items.map((item, i) => [`key ${i}`, item]));
}

type Run = (...args: unknown[]) => unknown;

async function load({ code }: Bundle): Promise<Run[]> {
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;
}

function outcome(run: Run, chain: Chain, container: Container): unknown {
  const { ranges, reads } = parametersOf(chain);
  const variables = { limit: 7, query: 'admin', log: [] };
  const result = run(
    ...ranges.map((shape, index) => range(shape, 5 * index, container)),
    ...reads.map((name) => variables[name]),
  );
  return { result, log: variables.log };
}

test.each<[string, Container]>([
  ['arrays', (items) => items],
  ['Sets', (items) => new Set(items)],
  ['iterators', (items) => items.values()],
])("the app's bundles give the same results over %s", async (_, container) => {
  const [unfused, fused, speed] = await Promise.all(
    [sizes.app.unfused, sizes.app.fused, sizes.app.speed].map(load),
  );
  expect(fused).toHaveLength(chains.length);
  for (const [index, chain] of chains.entries()) {
    const expected = outcome(unfused[index], chain, container);
    expect(outcome(fused[index], chain, container), `chain ${index}`).toEqual(expected);
    expect(outcome(speed[index], chain, container), `chain ${index}`).toEqual(expected);
  }
});

test('every chain of the app is fused, so that none is counted at its unfused size', async () => {
  for (const [name, text] of files) {
    if (!name.startsWith('module')) continue;
    await expect(fuseWholly(text, name, { optimize: 'size', typed: false })).resolves.toBeDefined();
  }
});

test('the app uses each operator in proportion to its weight', () => {
  const used = chains.flatMap(({ steps }) => steps.map(({ operator }) => operator));
  const total = Object.values(weights).reduce((sum, weight) => sum + weight);
  for (const [operator, weight] of Object.entries(weights)) {
    const count = used.filter((each) => each === operator).length;
    expect(Math.abs(count - (used.length * weight) / total), operator).toBeLessThan(4);
  }
});

test("a bundle of the README's chain holds a view only when it is not fused", () => {
  expect(sizes.readmeChain.unfused.holdsView).toBe(true);
  expect(sizes.readmeChain.fused.holdsView).toBe(false);
});

test("a bundle of the README's chain is at most 1,000 bytes, gzipped", () => {
  expect(sizes.readmeChain.fused.gzippedBytes).toBeLessThanOrEqual(1000);
});

test('the fused app holds no view, and is at most 1.4 times the unfused one, or 1.1 times gzipped', () => {
  const { fused, unfused } = sizes.app;
  expect(fused.holdsView).toBe(false);
  expect(fused.bytes / unfused.bytes).toBeLessThanOrEqual(1.4);
  expect(fused.gzippedBytes / unfused.gzippedBytes).toBeLessThanOrEqual(1.1);
});
