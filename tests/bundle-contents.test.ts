// What is left of the runtime in a bundle of fused code.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import rangefuse from '@rangefuse/transformer/esbuild';
import { build } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import * as lowerings from '../packages/transformer/src/lowering/index.js';
import { IMPORT_ALL } from './support/hosts.js';

mkdirSync(join(import.meta.dirname, 'dist'), { recursive: true });
const folder = mkdtempSync(join(import.meta.dirname, 'dist/bundle-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function bundle(name, body, options = {}) {
  const file = join(folder, `${name}.js`);
  writeFileSync(file, `${IMPORT_ALL}\n${body}`);
  const plugins = [rangefuse({ strict: true, ...options })];
  const settings = { bundle: true, format: 'esm', write: false, metafile: true, plugins };
  const { metafile, warnings } = await build({ entryPoints: [file], ...settings });
  const [{ inputs }] = Object.values(metafile.outputs);
  const paths = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  return { warnings, runtime: paths.filter((path) => path.includes('runtime/dist/')) };
}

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
    expect(await bundle(name, body)).toEqual({ warnings: [], runtime: [] });
  },
);

const ESCAPING = 'export const doubled = (xs) => map(xs, (x) => x * 2);';
const holdsView = ({ runtime }) => runtime.some((path) => path.endsWith('/view/view.js'));

test('a view that escapes brings the runtime with it', async () => {
  expect(holdsView(await bundle('escaping', ESCAPING))).toBe(true);
});

test("with helpers: 'import', they come from the runtime, and bring no view", async () => {
  const body = 'export const run = (xs, f) => pipe(xs, drop(1), map(f), sortBy(f), join());';
  const contents = await bundle('imported', body, { helpers: 'import' });
  expect(contents.runtime).not.toEqual([]);
  expect(holdsView(contents)).toBe(false);
});

test('the bundler has nothing to warn of in arithmetic that is joined', async () => {
  const body = 'export const run = (xs) => pipe(xs, map((x) => x * 2), join());';
  expect((await bundle('joined', body)).warnings).toEqual([]);
});
