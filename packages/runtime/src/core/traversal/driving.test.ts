import { expect, test } from 'vitest';
import * as r from '../../index.js';

// A terminal drives its source through special loops. Each must give what iteration gives.

type Resizable = ArrayBuffer & { resize(bytes: number): void };
type Source = { items: Iterable<number>; resize(length: number): void };

function plain(first: unknown): Source {
  const items = [first as number, 2, 3, 4];
  const resize = (length: number): void => {
    while (items.length < length) items.push(7);
    items.length = length;
  };
  return { items, resize };
}

function typed(): Source {
  const buffer: Resizable = Reflect.construct(ArrayBuffer, [4, { maxByteLength: 8 }]);
  const items = new Uint8Array(buffer);
  items.set([1, 2, 3, 4]);
  return { items, resize: (length) => buffer.resize(length) };
}

const sources = { numbers: () => plain(1), mixed: () => plain('1'), typed };

test.each(Object.entries(sources))('a source of %s may shrink or grow as it is read', (_, make) => {
  for (const length of [0, 2, 3, 6]) {
    for (const when of [0, 1, 3]) {
      const mapped = (): r.View<number> => {
        const { items, resize } = make();
        return r.map(items, (x, index) => {
          if (index === when) resize(length);
          return x * 10 + index;
        });
      };
      const expected = [...mapped()];
      expect(expected).toHaveLength(Math.max(length, when + 1));
      const total = expected.reduce((a, b) => a + b);
      expect(r.toArray(mapped())).toStrictEqual(expected);
      expect(r.toArray(r.filter(mapped(), () => true))).toStrictEqual(expected);
      expect([r.sum(mapped()), r.mean(mapped())]).toEqual([total, total / expected.length]);
    }
  }
});

test('a string is driven by code points, and a lone surrogate is one', () => {
  const units = ['a', '\ud83d', '\ude00', '\uffff'];
  for (const parts of r.cartesianProduct(units, units, units)) {
    const text = parts.join('');
    expect(r.toArray(r.enumerate(text))).toEqual([...[...text].entries()]);
  }
});

test('an inner take that runs out goes on to the next range, and an outer one stops all', () => {
  for (const inner of [1, 2, 3]) {
    for (const outer of [1, 2, 3, 4, 9, 2 ** 40]) {
      const rows = r.flatMap([10, 20], (n) => r.take([n, n + 1], inner));
      const expected = [...r.enumerate(rows)].slice(0, outer);
      expect(r.toArray(r.enumerate(r.take(rows, outer)))).toEqual(expected);
    }
  }
});
