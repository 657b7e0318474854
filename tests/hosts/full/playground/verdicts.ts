import { expect, test } from 'vitest';
import type { Site } from '../../support/playground-site.js';
import { IMPORTS } from '../../support/playground-tab.js';

const TOTAL = 'pipe([1, 2], map((x) => x * 2), sum())';
/** The text of a function is one of the few things that fusion changes. */
const DIFFERENT = `String(() => ${TOTAL})`;

export function verdicts(site: Site): void {
  test.each([
    ['an empty editor', '', 'export default'],
    ['a variable that is not exported', `${IMPORTS}const total = ${TOTAL};`, 'export default'],
    ['a function that is not called', `${IMPORTS}export const f = () => ${TOTAL};`, 'not call f'],
    ['an input alone', 'export const input = [1];', 'export default'],
    ['a function with no result', `${IMPORTS}export default () => { ${TOTAL}; };`, 'return'],
    ['a returned function', `${IMPORTS}export default () => ({ f: () => ${TOTAL} });`, 'function'],
    ['a printed view', `${IMPORTS}console.log(map([1], (x) => x));`, 'toArray()'],
  ])('%s compares nothing, and gets advice', async (_, source, advice) => {
    const { tab } = site;
    await tab.run(source);
    expect(await tab.text('#verdict')).toBe('Nothing was compared.');
    expect(await tab.isGreen()).toBe(false);
    expect(await tab.text('#notes')).toContain(advice);
  });

  test.each([
    [`export const total = ${TOTAL};`, 'the export total', '{ total: 6 }'],
    [`export default ${TOTAL};`, 'the default export', '6'],
    [`console.log(${TOTAL});`, '1 printed line', ''],
    [`export default function* () { yield ${TOTAL}; }`, 'the return value', '[ 6 ]'],
    [`export default async function* () { yield ${TOTAL}; }`, 'the return value', '[ 6 ]'],
    [
      `export const input = []; export default (list) => { list.push(${TOTAL}); };`,
      'the changes to input',
      'undefined',
    ],
  ])('the verdict on %s names what was compared', async (source, subject, result) => {
    const { tab } = site;
    await tab.run(IMPORTS + source);
    expect(await tab.text('#verdict')).toBe(`Fused and unfused agree on ${subject}.`);
    expect(await tab.isGreen()).toBe(true);
    expect(await tab.text('#result')).toBe(result);
  });

  test.each([
    `console.log(${DIFFERENT});`,
    `export default function* () { yield ${DIFFERENT}; }`,
    `export const later = Promise.resolve(${DIFFERENT});`,
    `export default () => ({ view: map([1], () => ${DIFFERENT}) });`,
    `export const input = []; export default (list) => list.push(${DIFFERENT});`,
  ])('a difference in %s is reported', async (source) => {
    await site.tab.run(IMPORTS + source);
    expect(await site.tab.text('#verdict')).toMatch(/^Fused and unfused differ/);
  });

  test.each([
    ['{ a: [view] }', '{ a: [ [ 2, 4 ] ] }'],
    ['new Map([[1, new Set([view])]])', 'Map{ 1 => Set{ [ 2, 4 ] } }'],
    ['new (class Box { a = view })()', 'Box{ a: [ 2, 4 ] }'],
    ['map([0], () => view)', '[ [ 2, 4 ] ]'],
    ['{ a: new Set(view).values() }', '{ a: [ 2, 4 ] }'],
    ['{ const a = [view]; a.push(a); return a; }', '[ [ 2, 4 ], [Circular] ]'],
  ])('the view in %s is shown as its elements', async (body, result) => {
    const returned = body.includes('return') ? body : `(${body})`;
    const view = 'const view = map([1, 2], (x) => x * 2);';
    await site.tab.run(`${IMPORTS}${view} export default () => ${returned};`);
    expect(await site.tab.text('#result')).toBe(result);
  });

  test.each([
    ['a view', 'map(iota(7), (x) => x)'],
    ['a view in an object', '({ all: iota(7) })'],
    ['a view of views', 'map(iota(0), () => iota(7))'],
    [
      'a view that does not know it',
      'map((function* () { for (let n = 7; ; ) yield n++; })(), Number)',
    ],
  ])('of %s that never ends, only the start is read', async (_, result) => {
    const { tab } = site;
    await tab.run(`${IMPORTS}export default () => ${result};`);
    expect(await tab.text('#result')).toMatch(/7,\s+8,\s+9,/);
    expect(await tab.text('#verdict')).toContain('agree on the start of the return value');
    expect(await tab.text('#race')).toMatch(/^Not timed.*take/);
  });
}
