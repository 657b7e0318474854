// The lint rules, as they were last built. tests/hosts/full/lint.test.ts runs the linters' commands.
import { readFileSync } from 'node:fs';
import { fuse } from '@rangefuse/transformer';
import rangefuse from '@rangefuse/transformer/eslint';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { describe, expect, test } from 'vitest';
import { IMPORT_ALL } from './support/hosts.js';

const RUNTIME = "'@rangefuse/runtime'";
const ASYNC = "import * as A from '@rangefuse/runtime/async';";
const page = (name: string) => readFileSync(new URL(`../docs/${name}.md`, import.meta.url), 'utf8');

function lint(source, { rule = '', settings = {} } = {}) {
  const config = { files: ['*.ts'], languageOptions: { parser }, settings };
  const messages = new Linter().verify(source, [rangefuse.configs.recommended, config], 'a.ts');
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return messages.filter(({ ruleId }) => ruleId.endsWith(rule));
}

/** Code with no import of its own may use every export. It is one line. */
function helpersFor(rule) {
  const complete = (code) => (/^import|require\(/.test(code) ? code : `${IMPORT_ALL} ${code}`);
  const messages = (code) => lint(complete(code), { rule });
  return {
    /** The text of what is reported. */
    marked: (code) =>
      messages(code).map(({ column, endColumn }) =>
        complete(code).slice(column - 1, endColumn - 1),
      ),
    /** The code after each suggestion, which must pass every rule. */
    mended(code) {
      const [{ suggestions = [] }] = messages(code);
      return suggestions.map(({ fix: { range, text } }) => {
        const mended = complete(code).slice(0, range[0]) + text + complete(code).slice(range[1]);
        expect(lint(mended)).toEqual([]);
        return mended.replace(`${IMPORT_ALL} `, '');
      });
    },
  };
}

describe('fused', () => {
  const { marked } = helpersFor('fused');
  const OPAQUE = 'const total = (step) => pipe([1], step, sum());';

  test('warns of what strict refuses, in its words', () => {
    const source = `${IMPORT_ALL}\n${OPAQUE}`;
    const [{ line, column, message, severity }] = lint(source);
    expect(severity).toBe(1);
    const refusal = `a.ts:${line}:${column}: rangefuse: ${message.replace('This', 'this')}`;
    expect(() => fuse(source, { fileName: 'a.ts', strict: true })).toThrow(new Error(refusal));
    expect(marked(OPAQUE)).toEqual(['pipe([1], step, sum())']);
  });

  test.each([
    'const total = pipe([1], map((x) => x), sum());',
    'export const view = map([1], (x) => x);',
    `/* @rangefuse-ignore */ ${OPAQUE}`,
    `import { pipe, sum } from 'remeda'; ${OPAQUE}`,
  ])('accepts %s', (code) => expect(marked(code)).toEqual([]));

  test('takes its options from the settings', () => {
    const source = `import { pipe, sum } from 'virtual:ranges'; ${OPAQUE}`;
    const withOptions = (options) => lint(source, { settings: { rangefuse: options } });
    expect(withOptions({})).toHaveLength(0);
    expect(withOptions({ modules: ['virtual:ranges'] })).toHaveLength(1);
    expect(() => withOptions({ module: [] })).toThrow('unknown option "module"');
  });

  test('reports a file that the transformer cannot parse', () => {
    const config = [rangefuse.configs.recommended, { languageOptions: { parser } }];
    const [found] = new Linter().verify(`${IMPORT_ALL}\nlet a: number;`, config, 'a.js');
    expect(found).toMatchObject({ line: 2, column: 8, messageId: 'file' });
  });
});

describe('no-unread-view', () => {
  const { marked, mended } = helpersFor('no-unread-view');

  test.each([
    ['pipe(xs, tap(log));', 'pipe(xs, tap(log))'],
    ['reverse(xs);', 'reverse(xs)'],
    ['map(log)(xs);', 'map(log)(xs)'],
    ['pipe(xs, sortBy(key), take(1));', 'pipe(xs, sortBy(key), take(1))'],
    ['ready && (tap(xs, log) as unknown);', 'tap(xs, log)'],
    ['ready ? count(xs) : void tap(xs, log);', 'tap(xs, log)'],
    ['await map(xs, save), done();', 'map(xs, save)'],
    ['forEach(rows, (row) => { tap(row, log); });', 'tap(row, log)'],
    ['const logged = tap((x) => log(x)); pipe(xs, logged);', 'pipe(xs, logged)'],
  ])('reports %s', (code, view) => expect(marked(code)).toEqual([view]));

  test.each([
    'pipe(xs, tap(log), count());',
    'pipe(xs, tap(log), send);',
    'send(tap(xs, log));',
    'view = tap(xs, log);',
    'filter(xs, test).front();',
    'const make = () => tap(xs, log);',
    'function own(tap) { tap(xs, log); }',
    "import { tap } from 'remeda'; tap(xs, log);",
  ])('accepts %s', (code) => expect(marked(code)).toEqual([]));

  test.each([
    ['pipe(xs, tap(log));', 'pipe(xs, forEach(log));'],
    ['map(xs, log);', 'forEach(xs, log);'],
    [
      `import { tap as peek } from ${RUNTIME}; peek(xs, log);`,
      `import { forEach, tap as peek } from ${RUNTIME}; forEach(xs, log);`,
    ],
    [
      `import * as R from ${RUNTIME}; R.pipe(xs, R.tap(log));`,
      `import * as R from ${RUNTIME}; R.pipe(xs, R.forEach(log));`,
    ],
  ])('suggests forEach in %s', (code, after) => expect(mended(code)).toEqual([after]));

  test.each([
    'filter(xs, test);',
    'function own(forEach) { tap(xs, log); }',
    `import { tap } from ${RUNTIME}; import { forEach } from 'remeda'; tap(xs, log);`,
  ])('suggests nothing in %s', (code) => expect(mended(code)).toEqual([]));
});

describe('no-async-test', () => {
  const { marked, mended } = helpersFor('no-async-test');
  const TEST = 'async (x) => ok(x)';
  const testing = (page('reference') + page('algorithms')).matchAll(/`(\w+)\((?:\w+, )?test\)`/g);

  test.each([...new Set(Array.from(testing, ([, name]) => name))])('knows %s', (name) => {
    expect(marked(`const result = ${name}(xs, ${TEST});`)).toEqual([TEST]);
  });

  test.each([
    [`pipe(xs, filter(${TEST}), count());`, TEST],
    ['async function ok(x) {} some(xs, ok);', 'ok'],
    [`const ok = ${TEST}, same = ok; some(xs, same as any);`, 'same as any'],
    [`const { some: any } = require(${RUNTIME}); any(xs, ${TEST});`, TEST],
    [`const R = require('rangefuse'); R['some'](xs, ${TEST});`, TEST],
    [`import R = require('rangefuse'); R.some(xs, ${TEST});`, TEST],
  ])('reports %s', (code, test) => expect(marked(code)).toEqual([test]));

  test.each([
    `toArray(map(xs, ${TEST}));`,
    `xs.filter(${TEST});`,
    `${ASYNC} A.pipe(xs, A.filter(${TEST}), A.count());`,
    `let ok = ${TEST}; ok = Boolean; some(xs, ok);`,
    'const a = b, b = a; some(xs, a);',
    `function own(some) { some(xs, ${TEST}); }`,
    `import { some } from 'p-iteration'; some(xs, ${TEST});`,
  ])('accepts %s', (code) => expect(marked(code)).toEqual([]));

  test.each([
    ['async (x) => x > 1', ['some(xs, (x) => x > 1);']],
    ['async (x) => (await x) > 1', []],
    ['async (x): Promise<boolean> => x > 1', []],
    [TEST, []],
  ])('removes async only if that is the cure: %s', (test, after) => {
    expect(mended(`some(xs, ${test});`)).toEqual(after);
  });
});

describe('no-map-as-object', () => {
  const { marked, mended } = helpersFor('no-map-as-object');
  const GROUPS = 'const m = pipe(xs, groupBy(key));';

  test.each([
    ['Object.entries(m);', 'Array.from(m.entries());'],
    ['Object.keys(m as any);', 'Array.from((m as any).keys());'],
    ['Object.values(countBy(xs, key));', 'Array.from(countBy(xs, key).values());'],
    ['Object.hasOwn(keyBy(key)(xs), 1);', 'Object.hasOwn(Object.fromEntries(keyBy(key)(xs)), 1);'],
    ['Object.assign({}, m);', 'Object.assign({}, Object.fromEntries(m));'],
    ['JSON.stringify(m, null, 2);', 'JSON.stringify(Object.fromEntries(m), null, 2);'],
    ['JSON.stringify([{ m }]);', 'JSON.stringify([{ m: Object.fromEntries(m) }]);'],
    ['copy = { ...m };', 'copy = { ...Object.fromEntries(m) };'],
    ['for (const k in toMap(xs));', 'for (const k in Object.fromEntries(toMap(xs)));'],
    [
      'pipe(xs, countBy(key), Object.keys);',
      'pipe(xs, countBy(key), Object.fromEntries, Object.keys);',
    ],
  ])('reports and mends %s', (code, after) => {
    expect(mended(`${GROUPS} ${code}`)).toEqual([`${GROUPS} ${after}`]);
  });

  test('sees through a step of the file, and through await', () => {
    const step = 'const tally = compose(map(key), countBy(key));';
    expect(marked(`${step} Object.keys(pipe(xs, tally));`)).toEqual(['pipe(xs, tally)']);
    const awaited = 'await A.pipe(xs, A.keyBy(key))';
    expect(marked(`${ASYNC} Object.keys(${awaited});`)).toEqual([awaited]);
  });

  test.each([
    'Object.fromEntries(m);',
    'list = [...m];',
    'Object.keys(m.get(1));',
    'Object.keys(pipe(xs, groupBy(key), toObject()));',
    'Object.keys(pipe(xs, groupBy(key), own));',
    'JSON.stringify(m, replacer);',
    'let n = m; n = {}; Object.keys(n);',
    'const { size } = m; Object.keys(size);',
    'function own(Object) { Object.keys(m); }',
    'function own(m) { Object.keys(m); }',
    'other(groupBy(xs, key), Object.keys);',
  ])('accepts %s', (code) => expect(marked(`${GROUPS} ${code}`)).toEqual([]));

  test("accepts another library's groupBy", () => {
    expect(marked("import { groupBy } from 'remeda'; Object.keys(groupBy(xs, key));")).toEqual([]);
  });
});

describe('docs/lint.md', () => {
  const sections = page('lint').split(/^## /m);

  test.each(Object.keys(rangefuse.rules))('the example of %s marks what it reports', (rule) => {
    const section = sections.find((text) => text.startsWith(`${rule}\n`));
    const [, code] = /^```js\n(.*?)^```/ms.exec(section);
    const marks = code
      .split('\n')
      .flatMap((line, i) => (line.includes('// reported') ? i + 1 : []));
    const reported = lint(`${IMPORT_ALL} ${code}`).map(({ line, ruleId }) => [line, ruleId]);
    expect(marks).not.toEqual([]);
    expect(reported).toEqual(marks.map((line) => [line, `rangefuse/${rule}`]));
  });
});
