import * as runtime from '@rangefuse/runtime';
import { expect, test } from 'vitest';
import { readVectors } from './support/vectors.js';

const vectors: { ts: string; value: unknown }[] = readVectors('cpp-algorithms');

test.each(vectors)('the runtime agrees with C++ on $ts', ({ ts, value }) => {
  const evaluate = new Function(...Object.keys(runtime), `return ${ts}`);
  expect(evaluate(...Object.values(runtime))).toStrictEqual(value);
});
