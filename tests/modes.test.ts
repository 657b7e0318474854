import { fuse } from '@rangefuse/transformer';
import { describe, expect, test } from 'vitest';
import { IMPORT_ALL } from './support/hosts.js';

const fused = (code, options) => fuse(`${IMPORT_ALL}\n${code}`, options).code;
const copiesOf = (word, code) => code.split(word).length - 1;
const chain = (source, mark = 'mark') => `pipe(${source}, map((x) => x.${mark}), take(3), sum())`;

describe('the default mode', () => {
  test('has a loop for arrays and one for the rest', () => {
    expect(copiesOf('.mark', fused(`(xs) => ${chain('xs')};`))).toBe(2);
  });

  test.each([
    ['(xs: Set<X>) => ', 'xs'],
    ['({ xs }: { ys: X[]; xs: Set<X> }) => ', 'xs'],
    ['({ ys: xs }: { xs: X[]; ys: Set<X> }) => ', 'xs'],
    ['(xs) => ', 'new Set(xs)'],
    ['(xs) => ', 'xs.values()'],
    ['function* made() {} ', 'made()'],
    ['', '[a, b]'],
    ['', 'Object.values(o)'],
  ])('has one loop if the kind of source shows: %s%s', (before, source) => {
    const code = fused(`${before}${chain(source)};`).split(/^function _/m)[0];
    expect(copiesOf('for (', code)).toBe(1);
  });

  test('reads a source of unknown kind without the runtime', () => {
    expect(fused(`(xs) => ${chain('xs')};`)).not.toMatch(/\b(pipe|map|take|sum)\(/);
  });
});

test('a single comparison is counted without a branch, and a longer test with one', () => {
  expect(fused('(xs) => countIf(xs, (x) => x > 0);')).toContain('+= +(x > 0)');
  expect(fused('(xs) => countIf(xs, (x) => x > 0 && x < 9);')).not.toContain('+= +');
});

test("'speed' writes no loop for arrays over a source that shows to be none", () => {
  const code = fused(`(xs: Set<X>) => ${chain('xs')};`, { optimize: 'speed' });
  expect(code).not.toContain('[_i]');
});

describe('@rangefuse-hot', () => {
  const plain = (mark) => `pipe(xs, map((x) => x.${mark}), sum());`;
  const fast = copiesOf('.hot', fused(plain('hot'), { optimize: 'speed' }));
  test.each([
    `// @rangefuse-hot\n${plain('hot')}`,
    `// @rangefuse-hot\nexport function f(xs) { if (xs) return ${plain('hot')} }`,
    `class A { /** @rangefuse-hot */ f(xs) { ${plain('hot')} } }`,
  ])("gives 'speed' to what it marks, and to nothing else: %s", (marked) => {
    const code = fused(`${marked}\n${plain('cold')}`);
    expect(fast).toBeGreaterThan(2);
    expect([copiesOf('.hot', code), copiesOf('.cold', code)]).toEqual([fast, 2]);
  });
});
