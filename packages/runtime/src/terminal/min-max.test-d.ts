// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { capabilitiesOf, elementOf, typeOf } from '../testing/types.js';

declare const words: string[];

// Passed bare, they and `distinct` keep the element type.
typeOf(r.pipe(words, r.max)).is<string | undefined>();
typeOf(r.pipe(words, r.map((word) => word.length), r.min, (least) => least ?? 0)).is<number>();
typeOf(r.pipe(words, r.distinct, r.toArray)).is<string[]>();
typeOf(r.pipe(words, r.map((word) => word.length), r.distinct, r.sum())).is<number>();
elementOf(r.pipe(words, r.distinct, r.map((word) => word.length))).is<number>();
capabilitiesOf(r.pipe(words, r.distinct)).is<'forward'>();

// A comparator may have any parameters but exactly one.
declare const mock: (...args: unknown[]) => number;
declare const wrapper: (...args: [string, string]) => number;
declare const optional: (a: string, b?: string) => number;
typeOf(r.pipe(words, r.max(mock))).is<string | undefined>();
typeOf(r.pipe(words, r.max(wrapper))).is<string | undefined>();
typeOf(r.pipe(words, r.min((...pair) => wrapper(...pair)))).is<string | undefined>();
typeOf(r.min(words, optional)).is<string | undefined>();
typeOf(r.min(words, () => 0)).is<string | undefined>();
r.sortInPlace(words, mock);
export function generic<T, F extends r.Compare<T>>(items: T[], compare: F, maybe?: r.Compare<T>): (T | undefined)[] {
  return [r.max(items, compare), r.pipe(items, r.max(compare)), r.min(items, maybe)];
}
// @ts-expect-error it is a key
r.pipe([2, 9, 1], r.max((x) => x));
