import { readdirSync, readFileSync } from 'node:fs';
import * as runtime from '@rangefuse/runtime';
import { expect, test } from 'vitest';
import * as lowerings from '../packages/transformer/src/lowering/index.js';

const ROLES = {
  source: ['source'],
  adaptor: ['adaptor'],
  terminal: ['terminal'],
  wrapper: ['source', 'adaptor'],
};
const byName = new Map(Object.entries(lowerings));
const root = new URL('../packages/runtime/src/', import.meta.url);

/** The public functions of one folder of the runtime. */
async function publicNamesIn(folder) {
  const files = readdirSync(new URL(folder, root)).filter((file) => !file.includes('.test'));
  const modules = await Promise.all(
    files.map((file) => import(new URL(`${folder}/${file}`, root).href)),
  );
  const values = modules.flatMap(Object.values);
  return Object.entries(runtime).flatMap(([name, value]) => (values.includes(value) ? name : []));
}

test.each(Object.entries(ROLES))('every public %s has a lowering', async (folder, roles) => {
  const names = await publicNamesIn(folder);
  expect(names.length).toBeGreaterThan(5);
  expect(names.filter((name) => !roles.includes(byName.get(name)?.role))).toEqual([]);
});

test('every lowering is for a public function', () => {
  expect(Object.keys(lowerings).filter((name) => !(name in runtime))).toEqual([]);
});

test('every reason is explained in the manual', async () => {
  const { reasons } = await import('../packages/transformer/src/reasons.js');
  const manual = readFileSync(new URL('../docs/fusion.md', import.meta.url), 'utf8');
  const texts = Object.values(reasons).map(
    (it) =>
      (typeof it === 'function'
        ? it(...(it === reasons.readerLeft ? [{ text: '…' }] : ['…', '…']))
        : it
      ).text,
  );
  expect(texts.filter((text) => !manual.includes(text))).toEqual([]);
});
