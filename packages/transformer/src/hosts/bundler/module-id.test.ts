import { expect, test } from 'vitest';
import { ASSET_ID, readModuleId, SCRIPT_ID } from './module-id.js';

const isCode = (id: string): boolean => SCRIPT_ID.test(id) && !ASSET_ID.test(id);

test.each([
  ['/src/a.mts', '/src/a.mts', '/src/a.mts'],
  ['/src/a.tsx?v=1&rawness=2', '/src/a.tsx', '/src/a.tsx'],
  ['/c#/a.jsx#part', '/c#/a.jsx', '/c#/a.jsx'],
  ['/src/App.vue?vue&type=script&lang.tsx', '/src/App.vue', '/src/App.vue.tsx'],
])('%s is a script', (id, path, parseAs) => {
  expect(isCode(id)).toBe(true);
  expect(readModuleId(id)).toEqual({ path, parseAs, isDependency: false });
});

test.each(['/a.json', '/three.js/a.css', '/a.ts?raw', '/a.ts?worker&url', '/App.vue?vue&lang.css'])(
  '%s is not',
  (id) => expect(isCode(id)).toBe(false),
);
