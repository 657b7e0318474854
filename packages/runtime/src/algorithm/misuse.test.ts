import { expect, test } from 'vitest';
import * as typed from '../index.js';
import { exportsOf } from '../testing/exports.js';

/** The package as JavaScript sees it. */
const r = typed as unknown as Record<string, (...args: unknown[]) => unknown>;
const algorithms = exportsOf('algorithm');

/** The arguments that follow the range. */
function restOf(name: string): unknown[] {
  if (/^(eraseIf|partition)/.test(name)) return [Boolean];
  return /Bound$|^(binarySearch|equalRange|fill|nthElement|pushHeap|rotate)$/.test(name) ? [0] : [];
}

test.each(algorithms)('%s names itself when it is given no range', (name) => {
  for (const wrong of [5, null]) {
    expect(() => r[name](wrong, ...restOf(name))).toThrow(TypeError);
    expect(() => r[name](wrong, ...restOf(name))).toThrow(
      new RegExp(`^${name}: .*, received ${wrong}$`),
    );
  }
});

const takeNoView = ['eraseIf', 'iterSwap', 'popHeap', 'pushHeap'];

test.each(algorithms.filter((name) => !takeNoView.includes(name)))(
  '%s refuses an endless view',
  (name) => {
    const misuse = () => r[name](r.iota(0), ...restOf(name));
    expect(misuse).toThrow(RangeError);
    expect(misuse).toThrow(new RegExp(`^${name}: \\w+ must be finite`));
  },
);

test.each([
  'makeHeap',
  'nextPermutation',
  'nthElement',
  'partitionInPlace',
  'prevPermutation',
  'rotate',
  'shuffle',
])('%s refuses a view that is not writable', (name) => {
  expect(() => r[name](r.asConst([2, 1]), ...restOf(name))).toThrow(
    new TypeError(`${name}: view must be writable, lost at asConst`),
  );
});

test.each<[string, () => unknown]>([
  ['pushHeap: array must be an Array, received an object', () => r.pushHeap(new Int8Array(1), 1)],
  ['popHeap: compare must be a function, received "min"', () => r.popHeap([1], 'min')],
  [
    'makeHeap: array must be an Array, a typed array or a writable view, received an object',
    () => r.makeHeap(new Set()),
  ],
  ['eraseIf: test must be a function, received 1', () => r.eraseIf([1], 1)],
  ['partitionPoint: test must be a function, received undefined', () => r.partitionPoint([])],
  ['partitionInPlace: test must be a function, received undefined', () => r.partitionInPlace([])],
  ['binarySearch: view must be forward, lost at source', () => r.binarySearch([1].values(), 1)],
  ['nthElement: n must be a number, received a function', () => r.nthElement([1], Math.max)],
  ['shuffle: random must be a function, received 42', () => r.shuffle([], 42)],
  [
    'shuffle: the result of random must be a number, received "0"',
    () => r.shuffle([1, 2], () => '0'),
  ],
])('TypeError: %s', (text, misuse) => {
  expect(misuse).toThrow(new TypeError(text));
});

test.each<[string, () => unknown]>([
  ['rotate: n must be at least 0, received -1', () => r.rotate([1], -1)],
  ['rotate: n must be at most 1, the number of elements, received 2', () => r.rotate([1], 2)],
  [
    'nthElement: n must be at most 0, the number of elements, received 1',
    () => r.nthElement([], 1),
  ],
  [
    'shuffle: the result of random must be at least 0 and below 1, received 1',
    () => r.shuffle([1, 2], () => 1),
  ],
])('RangeError: %s', (text, misuse) => {
  expect(misuse).toThrow(new RangeError(text));
});
