// What other tools, and the garbage collector, make of fused code.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { transformSync } from '@babel/core';
import { fuse } from '@rangefuse/transformer';
import reactCompiler from 'babel-plugin-react-compiler';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { compile, FUSED, IMPORT_ALL } from './support/hosts.js';
import { readVectors } from './support/vectors.js';

const asModule = (source, { host, optimize }) =>
  compile(host, source, { optimize, compilerOptions: { module: ts.ModuleKind.ESNext } });

describe.each(FUSED)('$host, $optimize', (way) => {
  const bundlers = {
    async rollup(code) {
      const plugins = [{ resolveId: (id) => (id === 'main' ? id : false), load: () => code }];
      const treeshake = { moduleSideEffects: false };
      const onwarn = ({ code, message }) => {
        if (code === 'INVALID_ANNOTATION') expect.fail(message);
      };
      const bundle = await rollup({ input: 'main', plugins, treeshake, onwarn });
      return (await bundle.generate({})).output[0].code;
    },
    async esbuild(contents) {
      const options = {
        bundle: true,
        write: false,
        format: 'esm',
        external: ['@rangefuse/runtime'],
      };
      return (await build({ stdin: { contents }, ...options })).outputFiles[0].text;
    },
  };
  const table = (first) => `import { iota, map, pipe, toArray } from '@rangefuse/runtime';
    const TABLE = /* @__PURE__ */ pipe(${first}, /* @__PURE__ */ map((n) => n.toString(16)), /* @__PURE__ */ toArray());
    export const used = 1;`;

  test.each(Object.keys(bundlers))('%s drops an unused chain that is marked pure', async (name) => {
    const code = asModule(table('/* @__PURE__ */ iota(0, 256)'), way);
    expect(code).toMatch(/for \(.*toString/s);
    expect(await bundlers[name](code)).not.toMatch(/toString|function/);
  });

  test.each(Object.keys(bundlers))('%s keeps the effects of its arguments', async (name) => {
    expect(await bundlers[name](asModule(table('effect()'), way))).toContain('effect()');
  });

  test('a source is freed once its chain has ended', () => {
    const program = `import { first, map, pipe, sum } from '@rangefuse/runtime';
      const sources = [];
      const load = () => { const pages = [[1], [2]]; sources.push(new WeakRef(pages)); return pages; };
      const forever = new Promise((resolve) => { globalThis.stop = resolve; });
      async function serve() {
        const n = pipe(load(), map((page) => page.length), sum());
        for (const page of map(load(), (page) => page.length)) if (page < 0) return;
        await forever;
        return n;
      }
      function* pages() { const page = first(load()); yield 0; return page; }
      serve();
      (globalThis.paused = pages()).next();
      export const total = pipe(load(), map((page) => page.length), sum());
      setTimeout(() => { gc(); console.log(sources.map((it) => it.deref() ? 'kept' : 'freed').join()); });`;
    const printed = execFileSync(process.execPath, ['--expose-gc', '--input-type=module'], {
      input: asModule(program, way),
      cwd: fileURLToPath(new URL('.', import.meta.url)),
    });
    expect(String(printed)).toBe('freed,freed,freed,freed\n');
  });
});

describe('React Compiler', () => {
  /** For each component, 'compiled' or why it was skipped. */
  function verdicts(code) {
    const events = new Map();
    const logEvent = (_file, { kind, fnLoc, detail }) => {
      const verdict = kind === 'CompileSuccess' ? 'compiled' : (detail?.reason ?? kind);
      events.set(fnLoc.identifierName ?? fnLoc.start.index, verdict);
    };
    transformSync(code, {
      filename: 'components.jsx',
      configFile: false,
      babelrc: false,
      code: false,
      parserOpts: { plugins: ['jsx'] },
      plugins: [[reactCompiler, { logger: { logEvent } }]],
    });
    return [...events.values()];
  }

  const CHAINS = [
    'zip(xs, ys)',
    'zip(filter(xs, (x) => x), flatMap(ys, (y) => y.items))',
    'pipe(xs, map(([a, b]) => a + b), filter(({ ok }) => ok), take(n), enumerate())',
    'pipe(xs, drop(n), stride(2), reverse(), slide(n), flatten())',
    'pipe(xs, chunk(n), chunkBy((a, b) => a === b), adjacent(3), scan((a, b) => a + b, 0))',
    'pipe(concat(xs, ys), split(0), flattenWith(ys), distinct(), dropWhile((x) => x), takeWhile((x) => x))',
    'pipe(cartesianProduct(xs, iota(0, n, 2)), mapValues((v) => v), values(), compact())',
    'pipe(xs, union(ys), intersection(ys), difference(ys), filterMap((x) => x))',
    'pipe(xs, slice(n, -1), takeLast(n), dropLast(n))',
    'pipe(xs, sortBy(descending((x) => x.a), (x) => x.b), take(n))',
    'pipe(xs, map((x) => { if (x) return 1; return 2; }), zipWith(repeat(0, n), codeUnits(ys)))',
  ];
  const ENDS = `sum() mean() count() countIf((x)=>x>1) join() first() last() min() max() toSet()
    toMap() toObject() sort() minBy((x)=>x) groupBy((x)=>x) countBy((x)=>x) keyBy((x)=>x)
    partition((x)=>x) find((x)=>x) findLast((x)=>x) findIndex((x)=>x) some((x)=>x) every((x)=>x)
    includes(n) reduce((a,b)=>a+b) filter((x)=>x>1),toArray()`.split(/\s+/);
  const BODIES = [
    ...CHAINS.map((chain) => `const value = pipe(${chain}, toArray());`),
    ...ENDS.map((end) => `const value = pipe(xs, ${end});`),
    ...readVectors('cpp-ranges')
      .filter((_, position) => position % 25 === 0)
      .map(({ ts }) => `const value = pipe(${ts}, toArray());`),
    'const value = useMemo(() => count(zip(xs, ys)), [xs, ys]);',
    'const value = n > 0 ? <i>{[...map(zip(xs, ys), ([x, y]) => x + y)]}</i> : null;',
    'let value = 0; for (const [x, y] of zip(xs, ys)) value += x * y;',
    'let value; try { value = sum(map(zip(xs, ys), ([x, y]) => x * y)); } catch { value = 0; }',
    'const value = new Map(zip(xs, ys));',
  ];

  test('compiles a component with any fused chain, if it compiles it unfused', () => {
    const components = BODIES.map(
      (body, at) => `export function C${at}({ xs, ys, n }) { ${body} return <b>{value}</b>; }`,
    );
    const source = [IMPORT_ALL, ...components].join('\n');
    const { code } = fuse(source, { fileName: 'components.jsx', strict: true });
    const byBody = (list) => BODIES.map((body, at) => `${body} ${list[at]}`);
    const compiled = byBody(BODIES.map(() => 'compiled'));
    expect(byBody(verdicts(source))).toEqual(compiled);
    expect(byBody(verdicts(code))).toEqual(compiled);
  });

  test.each([
    ['JSX', 'export function C({ xs, n }) { return <b>{CHAIN}</b>; }', 'runtime'],
    ['a hook', 'export const useIt = (xs, n) => React.useMemo(() => CHAIN, [xs, n]);', 'runtime'],
    ['a directive', "export function f(xs, n) { 'use memo'; return CHAIN; }", 'runtime'],
    ['no sign of React', 'export function f(xs, n) { app.use(n); return CHAIN; }', 'fused'],
  ])('deeply nested loops in a function with %s', (_sign, template, status) => {
    const chain = 'pipe(xs, slice(n, -1), takeLast(n), toArray())';
    const source = `${IMPORT_ALL}\n${template.replace('CHAIN', chain)}`;
    const [site] = fuse(source, { fileName: 'components.jsx', strict: true }).sites;
    expect(site.status).toBe(status);
    expect(/React Compiler/.test(site.reason)).toBe(status === 'runtime');
  });
});
