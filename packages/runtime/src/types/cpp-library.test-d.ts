import * as r from '../index.js';
import { capabilitiesOf, elementOf, typeOf } from '../testing/types.js';

declare const numbers: number[];
declare const frozen: readonly number[];
declare const users: { id: number; name: string }[];
type User = (typeof users)[number];

// Two ranges: the callback knows the elements of each, in both forms.
typeOf(r.equal(users, ['ada'], (user, name) => user.name === name.trim())).is<boolean>();
typeOf(
  r.pipe(
    users,
    r.startsWith(['ada'], (user, name) => user.name === name.trim()),
  ),
).is<boolean>();
typeOf(
  r.pipe(
    users,
    r.search(numbers, (user, id) => user.id === id + 1),
  ),
).is<number>();
typeOf(r.pipe(numbers, r.endsWith(frozen))).is<boolean>();
typeOf(r.pipe(numbers, r.mismatch(frozen, undefined))).is<number>();
typeOf(r.mismatch('ab', 'ac')).is<number>();
typeOf(
  r.pipe(
    users,
    r.compareTo(users, (a, b) => a.id - b.id),
  ),
).is<-1 | 0 | 1>();
typeOf(r.compareTo(numbers, frozen)).is<-1 | 0 | 1>();
elementOf(
  r.pipe(
    users,
    r.mergeSorted(users, (a, b) => a.id - b.id),
  ),
).is<User>();
elementOf(r.pipe(numbers, r.mergeSorted(frozen))).is<number>();
elementOf(r.mergeSorted(users, users, (a, b) => a.id - b.id)).is<User>();
// @ts-expect-error a key is no comparator
r.mergeSorted(users, users, (user: User) => user.id);
// @ts-expect-error a promise always counts as true
r.equal(numbers, numbers, async (a, b) => a === b);

// Bare, called and direct.
typeOf(r.pipe(numbers, r.isSorted)).is<boolean>();
typeOf(r.pipe(numbers, r.isSorted())).is<boolean>();
typeOf(
  r.pipe(
    users,
    r.isSorted((a, b) => a.id - b.id),
  ),
).is<boolean>();
typeOf(r.isSorted(numbers)).is<boolean>();
typeOf(r.pipe(numbers, r.minmax)).is<[number, number] | undefined>();
typeOf(r.pipe(numbers, r.minmax())).is<[number, number] | undefined>();
typeOf(
  r.pipe(
    users,
    r.minmax((a, b) => a.id - b.id),
  ),
).is<[User, User] | undefined>();
typeOf(r.minmax(numbers)).is<[number, number] | undefined>();
typeOf(r.pipe(users, r.only)).is<User | undefined>();
typeOf(r.only(users)).is<User | undefined>();
typeOf(r.pipe(users, r.dedupe, r.toArray)).is<User[]>();
typeOf(
  r.pipe(
    users,
    r.dedupe((user) => user.id),
    r.toArray,
  ),
).is<User[]>();
capabilitiesOf(r.pipe(numbers, r.dedupe)).is<r.Filtered>();
capabilitiesOf(r.pipe(numbers, r.cycle)).is<r.Unbounded>();
typeOf(r.pipe(numbers, r.cycle(), r.take(3)).back()).is<number | undefined>();

// Folds.
typeOf(
  r.pipe(
    users,
    r.reduceRight((text, user) => text + user.name, ''),
  ),
).is<string>();
typeOf(
  r.pipe(
    users,
    r.reduceBy(
      (user) => user.name,
      (total, user) => total + user.id,
      () => 0,
    ),
  ),
).is<Map<string, number>>();
typeOf(
  r.reduceBy(
    users,
    (user) => user.id,
    (text, user) => text + user.name,
    () => '',
  ),
).is<Map<number, string>>();
// @ts-expect-error the initial value is a function
r.reduceBy(numbers, Math.sign, (total: number, x) => total + x, 0);

// Views.
elementOf(r.pipe(numbers, r.intersperse('and'))).is<number | string>();
elementOf(r.pipe('a, b', r.splitOn(', '))).is<string[]>();
elementOf(r.zipLongest(numbers, 'ab')).is<[number | undefined, string | undefined]>();
elementOf(r.iterate(1, (x) => (x < 9 ? x * 2 : null))).is<number>();

interface Folder {
  parent?: Folder;
}
declare const folder: Folder | undefined;
elementOf(r.iterate(folder, (each) => each.parent)).is<Folder>();

// Algorithms.
typeOf(r.popHeap(users, (a, b) => a.id - b.id)).is<User | undefined>();
typeOf(r.partitionInPlace(users, (user) => user.id > 0).read()).is<User>();
typeOf(r.eraseIf(users, (user) => user.id > 0)).is<number>();
typeOf(r.nextPermutation(new Uint8Array(3))).is<boolean>();
typeOf(r.isHeap(users, (a, b) => a.id - b.id)).is<boolean>();
capabilitiesOf(r.equalRange(numbers, 1)).is<r.Capability>();
capabilitiesOf(r.equalRange(new Set(numbers), 1)).is<'forward' | 'common'>();
// @ts-expect-error a readonly array is not writable
r.shuffle(frozen);
// @ts-expect-error a readonly array is not writable
r.makeHeap(frozen);
// @ts-expect-error a typed array cannot grow
r.pushHeap(new Float64Array(1), 1);
// @ts-expect-error a key is no comparator
r.nthElement(users, 0, (user: User) => user.id);
// @ts-expect-error an iterator can be read only once
r.binarySearch(numbers.values(), 1);
