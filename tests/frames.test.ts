// What fused code does to the frame of its function: how much it keeps alive, and how large it is.

import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { compile, FUSED, IMPORT_ALL } from './support/hosts.js';

/** What `run` gives in a process of its own, which has a fresh stack and can collect garbage. */
function inProcess(host, optimize, code) {
  const compiled = compile(host, `${IMPORT_ALL}\n${code}`, { optimize });
  const input = `${compiled}\nPromise.resolve(run()).then((it) => console.log(JSON.stringify(it)));`;
  const options = { input, cwd: import.meta.dirname, encoding: 'utf8' };
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', '--input-type=commonjs'], options),
  );
}

const ROWS = `
  const refs = [];
  function* rows() {
    for (let id = 0; id < 100; id++) {
      const row = { id, tags: ['a'] };
      refs.push(new WeakRef(row));
      yield row;
    }
  }
  async function alive() {
    await new Promise((done) => setTimeout(done));
    gc();
    return refs.filter((ref) => ref.deref()).length;
  }`;

describe.each(FUSED)('$host, $optimize', ({ host, optimize }) => {
  test('a closure in a later callback does not keep the elements of an earlier one', () => {
    const code = `${ROWS}
      const make = (tags) => pipe(rows(), filter((row) => tags.some((tag) => row.tags.includes(tag))),
        map((row) => row.id), map((id) => () => id), toArray());
      async function run() {
        const handlers = make(['a']);
        return [await alive(), handlers.length];
      }`;
    expect(inProcess(host, optimize, code)).toEqual([0, 100]);
  });

  test('a suspended function does not keep the buffers of a loop that has ended', () => {
    const code = `${ROWS}
      async function run() {
        let total = 0;
        for (const id of pipe(rows(), sortBy((row) => row.id), map((row) => row.id))) total += id;
        return [(await alive()) <= 2, total];
      }`;
    expect(inProcess(host, optimize, code)).toEqual([true, 4950]);
  });

  test('a recursive function gets at least half as deep as unfused', () => {
    const code = `
      let depth = 0;
      function score(node) {
        depth++;
        const best = pipe(node.kids, filter((k) => k.v > 0), sortBy((k) => k.v), take(3), toArray());
        const kinds = pipe(node.kids, groupBy((k) => k.v));
        const total = pipe(node.kids, map((k) => k.v), sum());
        return score(best[0]) + total + kinds.size;
      }
      function run() {
        const node = { kids: [], v: 1 };
        node.kids.push(node);
        try { score(node); } catch { return depth; }
      }`;
    const unfused = inProcess('runtime', undefined, code);
    expect(inProcess(host, optimize, code)).toBeGreaterThan(unfused / 2);
  });
});
