// For an old target, tsc rewrites the `yield*` of a fused loop too.

import * as runtime from '@rangefuse/runtime/async';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compile } from './support/hosts.js';

const SOURCE = `import { filter, pipe } from '@rangefuse/runtime/async';
export async function* all(source) { yield* pipe(source, filter(() => true)); }`;

function sourceOf(items) {
  const iterator = items.values();
  return { [Symbol.asyncIterator]: () => ({ next: async () => iterator.next() }) };
}

test.each(['ES2015', 'ES2017', 'ES2022'])(
  'for %s, yield* passes a rejected element on, and goes on',
  async (target) => {
    const code = compile('tsc', SOURCE, { compilerOptions: { target: ts.ScriptTarget[target] } });
    expect(code).toContain('justOne');
    const exports = {};
    new Function('exports', 'require', code)(exports, () => runtime);
    const rejected = Promise.reject(new Error('never awaited'));
    rejected.catch(() => undefined);

    const iterator = exports.all(sourceOf([rejected, 2]));
    expect((await iterator.next()).value).toBe(rejected);
    expect(await iterator.next()).toEqual({ value: 2, done: false });
  },
);
