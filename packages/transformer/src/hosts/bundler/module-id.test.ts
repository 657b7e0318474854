import { expect, test } from 'vitest';
import { ASSET_ID, COMPONENT_ID, fileOf, readModuleId, SCRIPT_ID } from './module-id.js';

const isCode = (id: string): boolean => SCRIPT_ID.test(id) && !ASSET_ID.test(id);

test.each([
  ['/src/a.mts', '/src/a.mts', '/src/a.mts'],
  ['/src/a.tsx?v=1&rawness=2', '/src/a.tsx', '/src/a.tsx'],
  ['/c#/a.jsx#part', '/c#/a.jsx', '/c#/a.jsx'],
  ['/src/App.vue?vue&type=script&lang.tsx', '/src/App.vue', '/src/App.vue.tsx'],
])('%s is a script', (id, path, parseAs) => {
  expect(isCode(id)).toBe(true);
  expect(readModuleId(id)).toEqual({ path, parseAs });
});

test.each(['/a.json', '/three.js/a.css', '/a.ts?raw', '/a.ts?worker&url', '/App.vue?vue&lang.css'])(
  '%s is not',
  (id) => expect(isCode(id)).toBe(false),
);

test.each([
  ['/App.vue', true],
  ['/App.vue?vue&type=script&lang.ts', true],
  ['/cart.svelte.ts', true],
  ['/cart.svelte.test.js', true],
  ['/app.svelte.kit/cart.ts', false],
  ['/app.vue.ts', false],
])('whether a framework compiles %s', (id, expected) => {
  expect(COMPONENT_ID.test(id)).toBe(expected);
});

test('only an id that is a plain file is read as a barrel', () => {
  const ids = ['/a.js', '/a.js?v=1f', '/a.js?worker', '\0/a.js'];
  expect(ids.map(fileOf)).toEqual(['/a.js', '/a.js', undefined, undefined]);
});
