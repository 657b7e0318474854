import type { Bidirectional, Capability, Indexed, Unbounded, View } from '../index.js';
import * as r from '../index.js';
import { capabilitiesOf, typeOf } from '../testing/types.js';

declare const numbers: number[];
declare const frozen: readonly number[];
declare const unknownKind: Iterable<number>;
declare const either: number[] | Set<number>;
const odd = r.filter(numbers, (x) => x % 2 === 1);
const small = r.takeWhile(numbers, (x) => x < 9);

capabilitiesOf(r.all(numbers)).is<Capability>();
capabilitiesOf(r.all(new Int8Array())).is<Capability>();
capabilitiesOf(r.all(frozen)).is<Indexed | 'contiguous'>();
capabilitiesOf(r.all('text')).is<'forward'>();
capabilitiesOf(r.all(new Map())).is<'forward' | 'sized'>();
capabilitiesOf(r.all(either)).is<'forward' | 'sized'>();
capabilitiesOf(r.all(unknownKind)).is<never>();
capabilitiesOf(r.iota(0)).is<Unbounded>();
capabilitiesOf(r.take(r.iota(0), 3)).is<Indexed>();
capabilitiesOf(r.take(numbers, 3)).is<Capability>();
capabilitiesOf(odd).is<Bidirectional | 'writable'>();
capabilitiesOf(r.take(odd, 3)).is<'forward' | 'bidirectional' | 'writable'>();
capabilitiesOf(r.common(small)).is<Bidirectional | 'writable'>();
capabilitiesOf(r.common(r.iota(0))).is<Unbounded>();
capabilitiesOf(r.pipe(numbers, r.reverse)).is<Indexed | 'writable'>();
capabilitiesOf(r.pipe(numbers, r.asConst())).is<Indexed | 'contiguous'>();
capabilitiesOf(r.concat(numbers, r.single(1))).is<Indexed | 'writable'>();
capabilitiesOf(r.concat(numbers, odd)).is<Bidirectional | 'writable'>();
capabilitiesOf(r.zip(numbers, r.iota(0))).is<Indexed>();
capabilitiesOf(r.zip(r.repeat(1), r.iota(0))).is<Unbounded>();
capabilitiesOf(r.zip(numbers, odd)).is<'forward' | 'bidirectional'>();
capabilitiesOf(r.cartesianProduct(numbers, frozen)).is<Indexed>();
capabilitiesOf(r.cartesianProduct(r.iota(0), frozen)).is<'forward'>();
capabilitiesOf(r.keys([[1, 2]])).is<Indexed | 'writable'>();
capabilitiesOf(r.keys([[1, 2] as const])).is<Indexed>();
capabilitiesOf(r.keys(r.zip(numbers, numbers))).is<Indexed>();

// @ts-expect-error a filtered view has no index
odd.at(0);
// @ts-expect-error nor a size
odd.size();
// @ts-expect-error `set` needs an index
r.concat(numbers, odd).set(0, 1);
// @ts-expect-error a mapped view is computed
r.map(numbers, (x) => x).set(0, 1);
// @ts-expect-error the array is readonly
r.all(frozen).set(0, 1);
// @ts-expect-error the array holds numbers
r.all(numbers).set(0, 'a');
// @ts-expect-error reversed memory is not contiguous
r.reverse(numbers).data();
// @ts-expect-error takeWhile is not common
small.back();
// @ts-expect-error an endless view has no last element
r.iota(0).back();
// @ts-expect-error it would consume a single-pass range
r.all(unknownKind).front();
// @ts-expect-error only three adaptors have a test
r.all(numbers).pred();
// @ts-expect-error a sentinel cannot be read
small.end().read();
// @ts-expect-error a constant view cannot be written
r.asConst(numbers).begin().write(1);

// @ts-expect-error a Set has no way back
r.prev(r.begin(new Set([1])));
// @ts-expect-error a sentinel cannot be moved
r.prev(r.end(small));
// @ts-expect-error a computed view cannot be sorted
r.sortInPlace(r.iota(0, 3));
// @ts-expect-error the array is readonly
r.reverseInPlace(frozen);
// @ts-expect-error and so are its cursors
r.fill(r.begin(frozen), r.end(frozen), 0);
// @ts-expect-error the array holds numbers
r.copy(['a'], numbers);
// @ts-expect-error a single-pass range cannot be searched
r.lowerBound(unknownKind, 1);

r.sortInPlace(odd, (a, b) => b - a);
odd.begin().write(1);
odd.pred()(6);
typeOf(odd.back()).is<number | undefined>();
typeOf(
  r
    .ref(r.take(r.codeUnits('cosmos'), 3))
    .base()
    .size(),
).is<number>();

// A view stands in for one that can do less, and not for one that can do more.
export const weaker: View<number | string, 'sized'> = r.all(numbers);
// @ts-expect-error a filtered view is not sized
export const stronger: View<number, 'sized'> = odd;
