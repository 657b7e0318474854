import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import * as r from '../index.js';

const isEven = (x: number): boolean => x % 2 === 0;

test('cursors into one array are equal however they were obtained', () => {
  const items = [1, 3, 4, 5];
  const third = [
    r.next(r.begin(items), 2),
    r.prev(r.end(items), 2),
    r.drop(items, 2).begin(),
    r.take(items, 2).end(),
    r.filter(items, isEven).begin(),
    r.dropWhile(items, (x) => x < 4).begin(),
    r.next(r.stride(r.asConst(items), 2).begin()),
    r.next(r.reverse(items).begin()),
    r.next(r.concat([0], items).begin(), 3),
    r.counted(r.begin(items), 2).end(),
    r.lowerBound(items, 4),
  ];
  for (const a of third) {
    for (const b of third) expect(a.equals(b)).toBe(true);
    expect(a.equals(r.begin(items))).toBe(false);
    expect(a.equals(r.next(r.begin([...items]), 2))).toBe(false);
  }
  const ends = [r.drop(items, 9), r.take(items, 9), r.filter(items, isEven), r.stride(items, 3)];
  for (const view of ends) expect(view.end().equals(r.end(items))).toBe(true);
  expect(r.takeWhile(items, isEven).end().equals(r.end(items))).toBe(false);
  expect(r.distance(r.begin(items), r.drop(items, 3).begin())).toBe(3);
  expect([...r.subrange(r.begin(items), r.filter(items, isEven).begin())]).toEqual([1, 3]);
});

test('a subrange has the elements of the view of its first cursor', () => {
  const items = [2, 3, 4, 5];
  const evens = r.subrange(r.filter(items, isEven).begin(), r.end(items));
  expect([[...r.reverse(evens)], evens.back()]).toEqual([[4, 2], 4]);
});

test('a cursor whose element was removed reads undefined, as the array does', () => {
  const items = [1, 2];
  const cursor = r.prev(r.end(items));
  items.pop();
  expect(cursor.read()).toBeUndefined();
});

test('two positions of one view differ, even over one element', () => {
  const items = [2];
  for (const view of [r.concat(items, items), r.concat(r.filter(items, isEven), items)]) {
    expect(view.begin().equals(r.next(view.begin()))).toBe(false);
  }
});

test('cursors of one Set or string are comparable', () => {
  const set = new Set([1, 2]);
  expect(r.next(r.begin(set), 2).equals(r.end(set))).toBe(true);
  expect(r.distance(r.begin('a😀'), r.end('a😀'))).toBe(2);
});

test('advance moves the cursor itself, and next a copy', () => {
  const cursor = r.filter([1, 2, 4, 6], isEven).begin();
  const later = r.next(cursor);
  r.advance(cursor, 2);
  expect([cursor.read(), later.read()]).toEqual([6, 4]);
  r.advance(cursor, -9, later);
  expect(cursor.read()).toBe(4);
});

test('a bound behind an indexed cursor does not stop it, unless it is the destination', () => {
  const items = [3, 1, 4];
  expect(r.next(r.next(r.begin(items)), 1, r.begin(items)).read()).toBe(4);
  expect(r.next(r.end(items), r.begin(items)).read()).toBe(3);
});

test('a callback gets its index from the front, also when the cursor comes from the back', () => {
  const view = r.pipe(
    [1, 2, 3, 4, 6],
    r.filter(isEven),
    r.map((x, index) => `${index}:${x}`),
  );
  expect([r.prev(view.end()).read(), r.prev(view.end(), 3).read()]).toEqual(['2:6', '0:2']);
});

test('a cursor of an endless view moves, and its subrange is endless', () => {
  const naturals = r.iota(0);
  const rest = r.subrange(r.next(naturals.begin(), 1e12), naturals.end());
  expect([rest.traits.endless, rest.at(1)]).toEqual([true, 1e12 + 1]);
  expect(r.prev(r.next(r.filter(naturals, isEven).begin(), 5)).read()).toBe(8);
});

test('copies of a cursor over a generator agree, however far apart', () => {
  const first = r.begin([...r.iota(0, 5000)].values());
  expect([r.next(first, 4000).read(), r.next(first, 1500).read()]).toEqual([4000, 1500]);
});

test('copies of a forward cursor agree, and looking ahead does not start over', () => {
  let computed = 0;
  const view = r.scan(r.iota(0, 5000), (_total, x) => (++computed ? x : 0), 0);
  const first = view.begin();
  const cursor = r.next(first, 0);
  for (let i = 0; i < 4990; i++, r.advance(cursor)) expect(r.next(cursor, 9).read()).toBe(i + 9);
  expect(computed).toBe(4999);
  expect([1023, 1024, 2048, 4999].map((n) => r.next(first, n).read())).toEqual([
    1023, 1024, 2048, 4999,
  ]);
});

test('an old forward cursor does not keep later elements alive', async () => {
  setFlagsFromString('--expose-gc');
  const first = r.flatMap(r.iota(0), (id) => [{ id }]).begin();
  const passed = new WeakRef(r.next(first, 2000).read());
  const far = r.next(first, 5000);
  // A WeakRef holds its target until the current task ends.
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext('gc')();
  expect([first.read(), passed.deref(), far.read()]).toEqual([{ id: 0 }, undefined, { id: 5000 }]);
});
