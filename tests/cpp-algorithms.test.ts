import * as runtime from '@rangefuse/runtime';
import { fuse } from '@rangefuse/transformer';
import { expect, test } from 'vitest';
import * as lowerings from '../packages/transformer/src/lowering/index.js';
import { compile, FUSED, IMPORT_ALL, load, NO_RUNTIME } from './support/hosts.js';
import { readVectors } from './support/vectors.js';

const vectors: { ts: string; value: unknown }[] = readVectors('cpp-algorithms');

test.each(vectors)('the runtime agrees with C++ on $ts', ({ ts, value }) => {
  const evaluate = new Function(...Object.keys(runtime), `return ${ts}`);
  expect(evaluate(...Object.values(runtime))).toStrictEqual(value);
});

const lines = vectors.map(({ ts }) => `() => ${ts},`);
const program = `${IMPORT_ALL}\nexport const calls = [\n${lines.join('\n')}\n];`;

/** The algorithms have no lowering, and are all of the runtime that fused code may call. */
const ALGORITHMS_ONLY = {
  ...runtime,
  ...Object.fromEntries(['pipe', ...Object.keys(lowerings)].map((it) => [it, NO_RUNTIME[it]])),
};

test.each(FUSED)('fused code agrees with C++: $host, $optimize', ({ host, optimize }) => {
  const { calls } = load(compile(host, program, { optimize }), ALGORITHMS_ONLY);
  vectors.forEach(({ ts, value }, position) => {
    expect(calls[position](), ts).toEqual(value);
  });
});

test('each call with a chain in it is reported as fused', () => {
  const chains = vectors.filter(({ ts }) => /^(pipe|toArray)\(/.test(ts));
  expect(fuse(program).sites.map(({ status }) => status)).toEqual(chains.map(() => 'fused'));
});
