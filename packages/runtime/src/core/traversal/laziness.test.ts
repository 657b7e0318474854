import { expect, test } from 'vitest';
import * as r from '../../index.js';
import { List } from '../../testing/containers.js';
import { type AnyView, sources, stages } from '../../testing/pipelines.js';

/** A view of `range` that records the elements which are computed. */
function watched(range: Iterable<number>): { view: AnyView; computed: number[] } {
  const computed: number[] = [];
  const view = r.map(range, (x) => {
    computed.push(x);
    return x;
  });
  return { view: view as AnyView, computed };
}

const eager = /^(owning|subrange|counted)/;
const lazyStages = stages(2, [1], sources[0]).filter(({ name }) => !eager.test(name));

test.each(lazyStages)('$name computes nothing when built, and each element once', ({ step }) => {
  for (const source of [r.iota(0, 12), new List(r.iota(0, 12))]) {
    for (const consume of [r.toArray, (range: Iterable<number>) => [...r.reverse(range)]]) {
      const { view, computed } = watched(source);
      const adapted = step(view);
      expect(computed).toEqual([]);
      consume(adapted);
      expect(computed).toEqual([...new Set(computed)]);
    }
  }
});

test.each(lazyStages)(
  'a cursor that walks $name of a list computes each element once',
  ({ step }) => {
    const { view, computed } = watched(new List(r.iota(0, 12)));
    const adapted = step(view) as AnyView;
    for (const cursor = adapted.begin(); !cursor.equals(adapted.end()); r.advance(cursor))
      cursor.read();
    expect(computed).toEqual([...new Set(computed)]);
  },
);

test.each<[string, (view: AnyView) => unknown, number[]]>([
  ['size', (v) => r.pipe(v, r.stride(3), r.chunk(2), r.pairwise).size(), []],
  ['empty', (v) => v.empty(), []],
  ['count', r.count, []],
  ['distance', (v) => r.distance(v.begin(), v.end()), []],
  ['last', r.last, [1e15 - 1]],
  ['next', (v) => r.next(v.begin(), 1e14).read(), [1e14]],
  [
    'drop and stride',
    (v) => [...r.pipe(v, r.drop(1e14), r.stride(7), r.take(2))],
    [1e14, 1e14 + 7],
  ],
  ['counted', (v) => r.counted(r.prev(v.end(), 9), 2).at(1), [1e15 - 8]],
  ['back of filter', (v) => r.filter(v, (x) => x % 2 === 0).back(), [1e15 - 1, 1e15 - 2]],
  [
    'prev through filter',
    (v) => r.prev(r.filter(v, (x) => x % 2 === 0).end()),
    [1e15 - 1, 1e15 - 2],
  ],
  [
    'reverse of filter',
    (v) =>
      r.pipe(
        v,
        r.filter((x) => x % 2 === 1),
        r.reverse,
        r.first,
      ),
    [1e15 - 1],
  ],
  [
    'take behind filter',
    (v) =>
      r.next(
        r
          .take(
            r.filter(v, (x) => x === 1),
            1,
          )
          .begin(),
      ),
    [0, 1],
  ],
  ['tap', (v) => r.pipe(v, r.tap(Number), r.drop(2), r.first), [0, 1, 2]],
])('%s computes only what it needs', (_name, use, expected) => {
  const { view, computed } = watched(r.iota(0, 1e15));
  use(view);
  expect(computed).toEqual(expected);
});

test('take pulls exactly its count, and closes the iterator once', () => {
  const events: string[] = [];
  const source: Iterable<number> = {
    [Symbol.iterator]: () => ({
      next: () => ({ done: false, value: events.push('next') }),
      return: () => ({ done: true, value: events.push('return') }),
    }),
  };
  expect(r.pipe(source, r.ref, r.asConst, r.common, r.take(2), r.toArray)).toEqual([1, 2]);
  expect(events).toEqual(['next', 'next', 'return']);
});

test.each([
  ['cartesianProduct', (view: AnyView) => r.cartesianProduct([0, 0, 0], view)],
  [
    'cartesianProduct, reversed',
    (view: AnyView) => r.reverse(r.cartesianProduct([0, 0], r.zip(view, [1, 2]))),
  ],
  ['flattenWith', (view: AnyView) => r.flattenWith([[0], [0], [0]], r.concat([0], view))],
])('a range that %s reads often computes each element once', (_name, build) => {
  const { view, computed } = watched([1, 2]);
  r.toArray(build(view) as AnyView);
  expect(computed.sort()).toEqual([1, 2]);
});
