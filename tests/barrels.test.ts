// Each case is run as written and fused, with its modules in memory. The results must agree.
import { posix } from 'node:path';
import * as runtime from '@rangefuse/runtime';
import plugin from '@rangefuse/transformer/tsc';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { Scout } from '../packages/transformer/src/barrels/scout.js';
import { mayUseRuntime } from '../packages/transformer/src/barrels/suspects.js';
import { Barrels } from '../packages/transformer/src/hosts/text/barrels.js';
import { transformText } from '../packages/transformer/src/hosts/text/transform.js';

const RF = "'@rangefuse/runtime'";
const ALL = `export * from ${RF};`;
const OWN_SUM = 'export const sum = () => () => -1;';
const CHAIN = 'export const result = pipe([1, 2], map((n) => n * 2), sum());';
const MAIN = `import { map, pipe, sum } from './a.js';\n${CHAIN}`;
const through = (holder) => CHAIN.replace(/(pipe|map|sum)\(/g, `${holder}.$1(`);

const OPTIONS = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, allowJs: true };

function resolve(files, specifier, importer) {
  const path = posix.join(posix.dirname(importer), specifier);
  return [path.replace(/\.js$/, '.ts'), path].find((name) => name in files);
}

/** Runs /main.ts as `code`, and counts the calls that reach the runtime's `map`. */
function run(files, code) {
  const seen = { calls: 0, log: [] };
  const map = (...args) => {
    seen.calls++;
    return runtime.map(...args);
  };
  const library = { ...runtime, map };
  const loaded = new Map();
  const load = (path, text) => {
    if (loaded.has(path)) return loaded.get(path).exports;
    const module = { exports: {} };
    loaded.set(path, module);
    const require = (specifier) => {
      const found = resolve(files, specifier, path);
      return found ? load(found) : library;
    };
    const script = text ?? ts.transpile(files[path], OPTIONS, path);
    new Function('module', 'exports', 'require', 'log', script)(
      module,
      module.exports,
      require,
      seen.log,
    );
    return module.exports;
  };
  const { result } = load('/main.ts', code);
  return { result, log: seen.log, fused: seen.calls === 0 };
}

const hostOf = (files) => ({
  resolve: async (specifier, importer) => resolve(files, specifier, importer),
  read: async (file) => files[file],
});

/** What a scout finds for /main.ts, and the files that it read. */
function scout(files, modules = [], isUnrelated = () => false) {
  const read = [];
  const host = {
    guess: ({ specifier, importer }) => resolve(files, specifier, importer),
    read: (file) => read.push(file) && files[file],
    isUnrelated,
  };
  const steps = new Scout({ modules }, host).explore(files['/main.ts'], '/main.ts');
  let step = steps.next();
  while (!step.done) step = steps.next(undefined);
  return { ...step.value, read };
}

const HOSTS = {
  async bundler(files, modules) {
    const source = { text: files['/main.ts'], path: '/main.ts' };
    if (!scout(files, modules).mayReachRuntime) return ts.transpile(source.text, OPTIONS);
    const { meanings } = await new Barrels({ modules }).follow(source, hostOf(files));
    const { code } = transformText(source.text, source.path, { modules, meanings });
    return ts.transpile(code, OPTIONS);
  },
  tsc(files, modules) {
    let code = '';
    const host = {
      getSourceFile: (name, how) => files[name] && ts.createSourceFile(name, files[name], how),
      fileExists: (name) => name in files,
      readFile: (name) => files[name],
      writeFile: (_, text) => {
        code = text;
      },
      getDefaultLibFileName: () => 'lib.d.ts',
      getCurrentDirectory: () => '/',
      getCanonicalFileName: (name) => name,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
    };
    const options = { ...OPTIONS, noLib: true, types: [], outDir: '/out' };
    const program = ts.createProgram(['/main.ts'], options, host);
    const before = [plugin(program, { modules }, { ts, addDiagnostic: expect.unreachable })];
    program.emit(program.getSourceFile('/main.ts'), undefined, undefined, false, { before });
    return code;
  },
};

const compiled = (text) => ts.transpile(text, OPTIONS);

const FUSED = {
  'export *': { '/a.ts': ALL },
  'named exports': { '/a.ts': `export { map, pipe, sum } from ${RF};` },
  'swapped names': {
    '/a.ts': `${ALL} export { count as sum, sum as count } from ${RF};`,
  },
  'new names': {
    '/a.ts': `${ALL} export * from './b.js';`,
    '/b.ts': `export { sum as total } from ${RF};`,
    '/main.ts': MAIN.replaceAll('sum', 'total'),
  },
  'import, then export': {
    '/a.ts': `export { map, pipe, s as sum }; import { map, pipe, sum as s } from ${RF};`,
  },
  constants: {
    '/a.ts': `import * as rf from ${RF}; export const { map, pipe } = rf, sum = rf.sum;`,
  },
  'a chain of barrels': {
    '/a.ts': "export * from './x/b.js';",
    '/x/b.ts': "export { map, pipe, sum } from '../c.js';",
    '/c.ts': ALL,
  },
  'a circle': { '/a.ts': "export * from './b.js';", '/b.ts': `${ALL} export * from './a.js';` },
  'a diamond': {
    '/a.ts': "export * from './b.js'; export * from './c.js';",
    '/b.ts': "export * from './d.js';",
    '/c.ts': "export { sum } from './d.js';",
    '/d.ts': ALL,
  },
  'a namespace import': {
    '/a.ts': ALL,
    '/main.ts': `import * as a from './a.js'; ${through('a')}`,
  },
  'a namespace export': {
    '/a.ts': `export * as rf from ${RF};`,
    '/main.ts': `import { rf } from './a.js'; ${through('rf')}`,
  },
  'a namespace in a namespace': {
    '/a.ts': `export * as rf from ${RF};`,
    '/main.ts': `import * as a from './a.js'; ${through('a.rf')}`,
  },
  'a default export': {
    '/a.ts': `import * as rf from ${RF}; export default rf;`,
    '/main.ts': `import rf from './a.js'; ${through('rf')}`,
  },
  'side effects': { '/a.ts': `log.push('ran'); ${ALL}` },
  'an import that only types use': {
    '/a.ts': `log.push('ran'); ${ALL}`,
    '/main.ts': `import { take } from './a.js'; type T = typeof take; ${MAIN.replace("'./a.js'", RF)}`,
  },
  'module.exports': { '/a.js': `module.exports = require(${RF});` },
  'a spread in CommonJS': {
    '/a.js': `const rf = require(${RF}); module.exports = { ...rf, other() {} };`,
  },
  'what tsc makes of export *': { '/a.js': compiled(`${ALL} export const other = 1;`) },
  'what tsc makes of named exports': { '/a.js': compiled(`export { map, pipe, sum } from ${RF};`) },
};

const NOT_OURS = {
  'a sum of its own': { '/a.ts': `${ALL} ${OWN_SUM}` },
  'a sum from further on': {
    '/a.ts': "export * from './b.js';",
    '/b.ts': `${ALL} export { sum } from './c.js';`,
    '/c.ts': OWN_SUM,
  },
  'a sum in an earlier star': { '/a.ts': `export * from './b.js'; ${ALL}`, '/b.ts': OWN_SUM },
  'a sum that is assigned': {
    '/a.ts': `import * as rf from ${RF}; ${ALL} export let sum = rf.sum; sum = () => () => -1;`,
  },
  'an unrelated module': { '/a.ts': `export const pipe = () => -1, map = pipe, sum = pipe;` },
  'an unrelated CommonJS module': {
    '/a.js': `for (const name of ['pipe', 'map', 'sum']) exports[name] = () => -1;`,
  },
  'a sum of its own in CommonJS': {
    '/a.js': `module.exports = { ...require(${RF}), sum: () => () => -1 };`,
  },
  'a sum in what tsc makes': { '/a.js': compiled(`${ALL} ${OWN_SUM}`) },
  'a namespace with a sum of its own': {
    '/a.ts': `${ALL} ${OWN_SUM}`,
    '/main.ts': `import * as a from './a.js'; ${through('a')}`,
  },
};

describe.each(Object.keys(HOSTS))('%s', (host) => {
  const both = async (given, modules) => {
    const files = { '/main.ts': MAIN, ...given };
    return [run(files), run(files, await HOSTS[host](files, modules))];
  };

  test.each(Object.entries(FUSED))('fuses through %s', async (_, files) => {
    const [plain, fused] = await both(files, []);
    expect(plain).toMatchObject({ result: expect.any(Number), fused: false });
    expect(fused).toEqual({ ...plain, fused: true });
  });

  test.each(Object.entries(NOT_OURS))('keeps %s, though it is in modules', async (_, files) => {
    const [plain, fused] = await both(files, ['./a.js']);
    expect([plain.result, fused.result]).toEqual([-1, -1]);
  });

  const COPY = `const rf = [require(${RF})][0]; export const ${Object.keys(runtime).map((name) => `${name} = rf.${name}`)};`;
  test.each([
    ['a module that cannot be found', {}],
    [
      'a module that cannot be read',
      { '/a.js': `const rf = require(${RF}); for (const key in rf) exports[key] = rf[key];` },
    ],
    ['a copy of the runtime', { '/a.ts': COPY }],
  ])('takes the word of modules for %s', async (_, files) => {
    expect((await both(files, []))[1]).toMatchObject({ result: 6, fused: false });
    expect((await both(files, ['./a.js']))[1]).toMatchObject({ result: 6, fused: true });
  });

  test('ends on names that lead in a circle', async () => {
    const files = {
      '/main.ts': MAIN,
      '/a.ts':
        "import * as a from './a.js'; export { pipe } from './a.js'; export const map = a.map.map;",
    };
    expect(await HOSTS[host](files, [])).toMatch(/\.pipe\)\(/);
  });
});

test('a bundler learns which files to watch, and sees their change', async () => {
  const files = { '/a.ts': "export * from './b.js';", '/b.ts': ALL, '/other.ts': '' };
  const source = { text: `import { other } from './other.js'; ${MAIN}`, path: '/main.ts' };
  const barrels = new Barrels({});
  const first = await barrels.follow(source, hostOf(files));
  expect(first.files).toEqual(['/a.ts', '/b.ts']);
  expect(Object.values(first.meanings)).toEqual(['map', 'pipe', 'sum']);
  files['/b.ts'] += OWN_SUM;
  const second = await barrels.follow(source, hostOf(files));
  expect(Object.values(second.meanings)).toEqual(['map', 'pipe']);
});

test('a bundler parses only files that may hold a chain', () => {
  const plain =
    "import React, { items } from 'react'; import * as fs from 'fs'; items.map(fs.statSync);";
  expect(mayUseRuntime(plain, {})).toBe(false);
  const renamed = "import { flow } from '../utils/index.js';";
  expect(mayUseRuntime(renamed, {})).toBe(false);
  expect(mayUseRuntime(renamed, { modules: ['./utils.js'] })).toBe(true);
});

describe('a scout', () => {
  const B = "'./b.js'";

  // Only /b.ts names the runtime, so that the scout has to find its way there.
  test.each([
    `export * from ${B};`,
    `export { count as sum } from ${B};`,
    `import { sum as s } from ${B}; export { s as sum };`,
    `import * as b from ${B}; export const sum: typeof b.sum = b.sum;`,
    `import * as b from ${B}; export const { sum } = b`,
    `import * as b from ${B}; export const sum = /* kept */ (<Sum>b['sum']);`,
    `import { sum as s } from ${B}; const t = s as Sum; export { t as sum };`,
    `import b = require(${B}); export import sum = b.sum;`,
    `import b = require(${B}); export = b;`,
    `export const sum = require(${B}).sum;`,
    `module.exports = { ...require(${B}) };`,
    compiled(`export * from ${B};`),
    `const view = <p>it's {1}</p>; export * from ${B};`,
    `export*from${B}`,
    `import * as b from ${B}; export const one = 1, sum: Sum<number> = b.sum;`,
    `export /* all */ * // of it\r\n from ${B};`,
    `export {\r\n  /** As {@link map}, in short. */ map, // one, {two}\r\n  sum,\r\n} from ${B};`,
    `/*\nexport function sum() {}\n*/ export * from ${B};`,
    `import { sum as 和 } from ${B}; export { 和 as sum };`,
    `export type Sum = number;\nmodule.exports = require(${B});`,
    `import * as b from ${B}; export const sum = // kept\r\n b.sum;`,
  ])('finds the runtime through %s', (barrel) => {
    const files = { '/main.ts': "import { sum } from './a.js';", '/a.ts': barrel, '/b.ts': ALL };
    expect(scout(files).mayReachRuntime).toBe(true);
  });

  test.each([
    `import { map } from ${B}; export function sum() { return map; }`,
    `export type { sum } from ${B}; export { type sum } from ${B};`,
    `import * as b from ${B}; export const sum = b.compose(b.map(Number), b.sum());`,
    `export { map } from ${B}; export { sum } from './own.js';`,
  ])('does not open what cannot give the name, in %s', (barrel) => {
    const main = "import { sum } from './a.js';";
    const files = { '/main.ts': main, '/a.ts': barrel, '/b.ts': ALL, '/own.ts': OWN_SUM };
    const { mayReachRuntime, read } = scout(files);
    expect(mayReachRuntime).toBe(false);
    expect(read).not.toContain('/b.ts');
  });

  test.each([
    [`export * from ${B};`, true],
    [`import { sum } from ${B}; export { sum };`, true],
    [`import * as b from ${B}; export const sum = b.sum;`, false],
  ])('follows only plain exports in a package that does not need the runtime: %s', (barrel, is) => {
    const files = { '/main.ts': "import { sum } from './a.js';", '/a.ts': barrel, '/b.ts': ALL };
    expect(scout(files, [], () => true).mayReachRuntime).toBe(is);
  });

  test('reads each module once, and names only those that decided', () => {
    const files = {
      '/main.ts': "import { sum, other } from './a.js';",
      '/a.ts': ['a', 'b', 'c', 'd'].map((name) => `export * from './${name}.js';`).join(''),
      '/b.ts': "import { sum } from './a.js'; export const unused = sum();",
      '/c.ts': OWN_SUM,
      '/d.ts': 'export class other {}',
    };
    expect(scout(files)).toEqual({
      mayReachRuntime: false,
      files: ['/a.ts', '/c.ts', '/d.ts'],
      read: ['/a.ts', '/b.ts', '/c.ts', '/d.ts'],
    });
  });
});
