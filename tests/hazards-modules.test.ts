// What the compiler's later passes do with fused code. Each module is also run under plain tsc.
import * as runtime from '@rangefuse/runtime';
import { fuse } from '@rangefuse/transformer';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { compile, IMPORT_ALL, load, WAYS } from './support/hosts.js';

/** Runs a module as CommonJS. Any module but the runtime gives its own name, and is read-only. */
function exportsOf(code) {
  const module = { exports: {} };
  const require = (name) =>
    name === '@rangefuse/runtime' ? runtime : Object.freeze({ __esModule: true, name, sep: '/' });
  new Function('module', 'exports', 'require', code)(module, module.exports, require);
  return module.exports;
}

async function expectExports(code, expected, { sites = ['fused'], ...compilerOptions } = {}) {
  const source = `${IMPORT_ALL}\n${code}`;
  for (const { host, optimize } of WAYS) {
    const exported = exportsOf(compile(host, source, { optimize, compilerOptions }));
    for (const [name, value] of Object.entries(expected)) {
      expect(await exported[name], `${name}: ${host}, ${optimize}`).toEqual(value);
    }
  }
  expect(fuse(source).sites.map(({ status }) => status)).toEqual(sites);
}

describe('CommonJS exports', () => {
  test('a parameter does not overwrite an export of its name', () =>
    expectExports(
      `const item = 'mine';
       const total = pipe([1, 2, 3], map((item) => item * 2), sum());
       export { item, total };`,
      { item: 'mine', total: 12 },
    ));

  test('nor a re-export, which would throw', () =>
    expectExports(
      `import { sep } from 'node:path';
       export const parts = pipe(['-', '+'], map((sep) => 'a' + sep), toArray());
       export { sep };`,
      { sep: '/', parts: ['a-', 'a+'] },
    ));

  test('nor does a parameter or local in a for…of at the top level', () =>
    expectExports(
      `const item = 'mine', twice = 'too';
       export const seen = [];
       for (const x of map(new Set([1, 2]), (item) => { const twice = item * 2; return twice; })) seen.push(x);
       export { item, twice };`,
      { item: 'mine', twice: 'too', seen: [2, 4] },
    ));

  test('a variable that a named step assigns stays current', () =>
    expectExports(
      `let n = 0;
       const adding = forEach((x) => (n += x));
       pipe([1, 2], adding);
       export { n };`,
      { n: 3 },
    ));

  test.each(['[1, 2, 3]', 'new Set([1, 2, 3])'])(
    'a variable that a callback assigns stays current, over %s',
    (source) =>
      expectExports(
        `let n = 0;
         export let m = 0;
         function add(xs) { pipe(xs, forEach((x) => { n += x; m++; })); }
         add(${source});
         export { n };`,
        { n: 6, m: 3 },
      ),
  );
});

test('members of a namespace and of an enum are found from every copy of a callback', () =>
  expectExports(
    `namespace Space {
       export let total = 0;
       export const x = 10;
       export const add = (xs) => forEach(xs, (x) => { total += x * Space.x; });
     }
     Space.add([1]);
     Space.add(new Set([2]));
     const source = new Set([1, 2]) as Iterable<number>;
     enum Sizes { one = 1, all = sum(map(source, (x) => x + one)) }
     export const result = [Space.total, Space.x, Sizes.all];`,
    { result: [30, 10, 5] },
    { sites: ['fused', 'fused'] },
  ));

test('no callback comes to follow an async arrow that has taken its `arguments`', () =>
  expectExports(
    `function f(n: number) { return pipe([1], reduceBy((x) => x, () => arguments[0], () => (async () => arguments[0])())); }
     export const result = [...f(7).values()];`,
    { result: [7] },
    { target: ts.ScriptTarget.ES2016, sites: ['runtime'] },
  ));

test('the callback of a named view is not copied past an async arrow that has taken its `arguments`', () =>
  expectExports(
    `function f(n: number) {
       const view = map([1], () => arguments[0]);
       const later = async () => arguments[0];
       return sum(view);
     }
     export const result = f(7);`,
    { result: 7 },
    { target: ts.ScriptTarget.ES2016, sites: ['fused', 'fused'] },
  ));

test('an async arrow in a callback keeps `arguments` under an older target', () =>
  expectExports(
    `function f(xs: Iterable<number>) { return pipe(xs, map((x) => (async () => x + arguments.length)()), toArray()); }
     export const result = Promise.all([...f(new Set([1, 2])), ...f([3])]);`,
    { result: [2, 3, 4] },
    { target: ts.ScriptTarget.ES2016 },
  ));

describe('the extension of an import() is rewritten', () => {
  const rewriting = { rewriteRelativeImportExtensions: true, module: ts.ModuleKind.ESNext };
  const specifiersIn = async (code) => {
    const body = code.replace(/^(import|export) .*$/gm, '').replaceAll('import(', 'load(');
    const seen = [];
    new Function(...Object.keys(runtime), 'load', body)(...Object.values(runtime), (name) =>
      seen.push(name),
    );
    return seen;
  };
  const expectLoads = async (code, expected) => {
    for (const { host, optimize } of WAYS) {
      const output = compile(host, `${IMPORT_ALL}\n${code}`, {
        optimize,
        compilerOptions: rewriting,
      });
      expect(await specifiersIn(output), `${host}, ${optimize}`).toEqual(expected);
    }
  };

  test('in the callback of a named view, though tsc would miss it where that is read', () => {
    const source = `${IMPORT_ALL} export let z;
      { const view = map([1], () => import('./a.ts'));
        try { throw {}; } catch ({ z = 5, read = toArray(view) }) {} }`;
    const compilerOptions = { rewriteRelativeImportExtensions: true };
    for (const { host, optimize } of WAYS) {
      expect(compile(host, source, { optimize, compilerOptions }), host).not.toContain('./a.ts');
    }
  });

  test('in a callback', () =>
    expectLoads(
      `const loadAll = (names) => pipe(names, map((n) => import(\`./\${n}.ts\`)), toArray());
       loadAll(['a']);
       loadAll(new Set(['b']));
       forEach([1], () => import('./c.mts'));`,
      ['./a.js', './b.js', './c.mjs'],
    ));

  test('in a step that is used inside a namespace', () =>
    expectLoads(
      `const loading = map(() => import('./a.ts'));
       namespace Space { export const all = pipe([1], loading, toArray()); }`,
      ['./a.js'],
    ));
});

describe('a replacement keeps its place in the expression', () => {
  test.each([
    'new [...map([A], (C) => C)][0]()',
    'new (first([A]))()',
    'new [...map([{ A }], (x) => x)][0].A',
    'new Set(map([A], (C) => new C())).values().next().value',
  ])('%s', (expression) =>
    expectExports(`class A {}\nexport const result = (${expression}) instanceof A;`, {
      result: true,
    }),
  );
});

test('an exported step that is used too early fails by itself, and not by what it is made of', () => {
  const source = `${IMPORT_ALL}
    function early() { return pipe([1, 2], rest, toArray()); }
    export let message;
    try { early(); } catch (error) { message = error.message; }
    export const skipped = 1;
    export const rest = compose(drop(skipped));
    export const later = early();`;
  for (const { host, optimize } of WAYS) {
    expect(load(compile(host, source, { optimize })), host).toMatchObject({
      message: 'pipe: each step must be a function, received undefined',
      later: [2],
    });
  }
});
