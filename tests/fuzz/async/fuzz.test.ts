import * as runtime from '@rangefuse/runtime/async';
import { expect, test } from 'vitest';
import { fuzzAsync } from './campaign.js';
import { programOf } from './program.js';

test('async programs behave the same on the runtime and through both hosts', async () => {
  expect((await fuzzAsync(1, 0, 200)).slice(0, 1)).toEqual([]);
}, 120_000);

test('the programs have every async operator', () => {
  const used = new Set(Array.from({ length: 2000 }, (_, at) => [...programOf(1, at).used]).flat());
  const others = ['pipe', 'compose', 'adaptor', 'descending'];
  expect(Object.keys(runtime).filter((name) => !used.has(name) && !others.includes(name))).toEqual(
    [],
  );
});
