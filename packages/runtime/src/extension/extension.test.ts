import { expect, test } from 'vitest';
import * as r from '../index.js';
import { List, Ring, WritableList } from '../testing/containers.js';

const traitsOf = ({ traits }: r.View<unknown>): string =>
  Object.entries(traits)
    .flatMap(([name, has]) => (has ? [name] : []))
    .join(' ');

class SizedList extends List<number, 'sized'> {
  override size(): number {
    return 3;
  }
}

test('a subclass has the capabilities of the methods that it defines', () => {
  expect(traitsOf(new List([]))).toBe('forward bidirectional common reversible');
  expect(traitsOf(new WritableList([]))).toBe('forward bidirectional common writable reversible');
  expect(traitsOf(new Ring([]))).toBe(
    'forward bidirectional randomAccess sized common writable reversible',
  );
  expect(r.pipe(new SizedList([1, 2, 3]), r.drop(1), r.map(String)).size()).toBe(2);
});

test('a subclass that lacks a method is refused', () => {
  // @ts-expect-error `size` is missing
  class Broken extends r.IndexedView<number> {
    read(index: number): number {
      return index;
    }
  }
  expect(() => new Broken()).toThrow(
    new TypeError('Broken: size must be a method, received undefined'),
  );
});

test('a forward view closes an iterator that is left early', () => {
  let closed = 0;
  class Ones extends r.ForwardView<number> {
    *iterate(): Iterator<number> {
      try {
        for (;;) yield 1;
      } finally {
        closed++;
      }
    }
  }
  expect([new Ones().front(), r.sum(r.take(new Ones(), 3)), closed]).toEqual([1, 3, 2]);
});

test('adaptor gives a function both forms', () => {
  const scaled = r.adaptor((range: Iterable<number>, by: number) => r.map(range, (x) => x * by));
  expect([...scaled([1, 2], 3)]).toEqual([3, 6]);
  expect(r.pipe([1, 2], r.compose(scaled(3), scaled(2)), r.toArray)).toEqual([6, 12]);

  const mean = r.adaptor((range: number[]) => r.sum(range) / range.length);
  expect([mean([1, 3]), r.pipe([1, 3], mean()), r.pipe([1, 3], mean)]).toEqual([2, 2, 2]);
});

test('adaptor tells its forms apart when an argument is a range or has a default', () => {
  const after = r.adaptor((range: Iterable<number>, head: number[]) => [...head, ...range]);
  expect([after([2], [1]), r.pipe([2], after([1]))]).toEqual([
    [1, 2],
    [1, 2],
  ]);

  const some = r.adaptor((range: Iterable<number>, n: number = 2) => r.sum(r.take(range, n)));
  expect([some([1, 2, 4]), some([1, 2, 4], 1), some()([1, 2, 4]), some(3)([1, 2, 4])]).toEqual([
    3, 1, 3, 7,
  ]);
});
