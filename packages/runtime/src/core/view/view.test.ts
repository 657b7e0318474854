import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import * as r from '../../index.js';
import { List } from '../../testing/containers.js';
import type { AnyView } from '../../testing/pipelines.js';

const untyped = (view: Iterable<unknown>): AnyView => view as AnyView;
const isOdd = (x: number): boolean => x % 2 === 1;
function* once(): Generator<number> {
  yield* [1, 2, 3];
}

describe('members', () => {
  test('at counts as Array.prototype.at does', () => {
    const items = [1, 2, 3];
    for (const index of [0, 2, 3, -1, -3, -4, 1.9, -0.5, Infinity, -Infinity]) {
      expect(r.all(items).at(index)).toBe(items.at(index));
    }
    expect(r.iota(0).at(-1)).toBeUndefined();
  });

  test('set writes through each adaptor that keeps its elements in place', () => {
    const items = [0, 1, 2, 3, 4, 5, 6, 7];
    r.pipe(items, r.ref, r.drop(1), r.take(6), r.stride(2), r.reverse).set(0, 50);
    r.subrange(r.next(r.begin(items)), r.end(items)).set(-1, 70);
    expect(items).toEqual([0, 1, 2, 3, 4, 50, 6, 70]);
    const pairs: [string, number][] = [['a', 1]];
    r.values(pairs).set(0, 2);
    expect(pairs).toEqual([['a', 2]]);
    const one = r.single(1);
    one.set(0, 2);
    expect([...one]).toEqual([2]);
  });

  test('set stays inside the view', () => {
    const items = [1, 2, 3];
    expect(() => r.take(items, 2).set(2, 0)).toThrow(
      new RangeError('set: index must be in range, received 2'),
    );
    expect(() => r.drop(items, 1).set(-3, 0)).toThrow(RangeError);
    expect(items).toEqual([1, 2, 3]);
  });

  test('data gives the backing array and the offset', () => {
    const bytes = new Uint8Array(8);
    const { array, offset } = r.pipe(bytes, r.drop(2), r.take(4), r.drop(1), r.asConst).data();
    expect([array === bytes, offset]).toEqual([true, 3]);
  });

  test('base gives the input', () => {
    const items = [1];
    const view = r.all(items);
    expect(view.base()).toBe(items);
    expect(r.all(view)).toBe(view);
    expect(r.reverse(view).base()).toBe(view);
    expect(r.iota(0).base()).toBeUndefined();
  });

  test('a view sees later changes to its source, unless it owns a copy', () => {
    const items = [1, 2];
    const [odd, copied] = [r.filter(items, isOdd), r.owning(items)];
    expect(odd.back()).toBe(1);
    items.push(3);
    copied.set(0, 9);
    expect([odd.back(), [...copied], items]).toEqual([3, [9, 2], [1, 2, 3]]);
  });
});

describe('a missing capability names the step that lost it', () => {
  const odd = r.filter([1, 2], isOdd);
  test.each<[string, () => unknown]>([
    [
      'at: view must be randomAccess, lost at filter',
      () => untyped(r.pipe(odd, r.reverse, r.drop(1))).at(0),
    ],
    ['size: view must be sized, lost at filter', () => untyped(r.enumerate(odd)).size()],
    ['size: view must be sized, lost at iota', () => untyped(r.drop(r.iota(0), 1)).size()],
    ['back: view must be common, lost at take', () => untyped(r.take(odd, 1)).back()],
    ['back: view must be bidirectional, lost at distinct', () => untyped(r.distinct([1])).back()],
    [
      'set: view must be writable, lost at map',
      () => untyped(r.take(r.map([1], Number), 1)).set(0, 1),
    ],
    ['set: view must be writable, lost at zip', () => untyped(r.keys(r.zip([1], [2]))).set(0, 1)],
    [
      'write: view must be writable, lost at asConst',
      () => untyped(r.asConst(odd)).begin().write(1),
    ],
    ['data: view must be contiguous, lost at stride', () => untyped(r.stride([1], 2)).data()],
    ['front: view must be forward, lost at source', () => untyped(r.map(once(), Number)).front()],
    ['at: view must be randomAccess, lost at List', () => untyped(r.drop(new List([1]), 1)).at(0)],
  ])('%s', (text, misuse) => {
    expect(misuse).toThrow(new TypeError(text));
  });
});

describe('a view is a good JavaScript value', () => {
  const view = r.enumerate('abc');

  test('built-in consumers read it, again and again', () => {
    const [[index, letter], ...rest] = view;
    expect([index, letter, rest.length]).toEqual([0, 'a', 2]);
    expect(Array.from(view, ([i]) => i)).toEqual([0, 1, 2]);
    expect(new Map(view).get(2)).toBe('c');
  });

  test.runIf('Iterator' in globalThis)('Iterator.from reads it', () => {
    expect(Reflect.get(globalThis, 'Iterator').from(r.iota(0)).take(2).toArray()).toEqual([0, 1]);
  });

  test('inspecting it survives a source that leads back to it', () => {
    const children: object[] = [];
    const parent = { children: r.reverse(children) };
    children.push({ parent });
    expect(inspect(parent.children, { depth: null })).toContain('Circular');
  });

  test('inspecting it shows the pipeline, and consumes nothing', () => {
    const fn = vi.fn(isOdd);
    expect(inspect(r.pipe([1, 2], r.filter(fn), r.reverse))).toBe(
      "{ view: 'source | filter | reverse', items: [ 1, 2 ] }",
    );
    expect(inspect(r.iota(3, 5))).toBe("{ view: 'iota', start: 3, count: 2 }");
    const lazy = r.map(once(), fn);
    expect(inspect(lazy)).toBe("{ view: 'source | map', items: Object [Generator] {} }");
    expect(fn).not.toHaveBeenCalled();
    expect([...lazy]).toEqual([true, false, true]);
  });
});
