// What a view can do, as types. They mirror the bits in flags.ts, and never promise more.

/**
 * One thing that a view can do. The second parameter of `View` is a union of these.
 *
 * @example
 * const wanted: Capability = 'sized';
 * all([1, 2]).traits[wanted]; // => true
 */
export type Capability =
  'forward' | 'bidirectional' | 'randomAccess' | 'contiguous' | 'sized' | 'common' | 'writable';

/**
 * The capabilities of a view that can be walked from either end.
 *
 * @example
 * const odd: View<number, Bidirectional> = filter([1, 2, 3, 4], (x) => x % 2 === 1);
 * odd.back(); // => 3
 */
export type Bidirectional = 'forward' | 'bidirectional' | 'common';

/**
 * The capabilities that `filter` keeps of its input.
 *
 * @example
 * const odd: View<number, Filtered> = filter([1, 2, 3], (x) => x % 2 === 1);
 * odd.begin().write(5);
 */
export type Filtered = 'forward' | 'bidirectional' | 'common' | 'writable';

/**
 * The capabilities of a finite view with random access.
 *
 * @example
 * const squares: View<number, Indexed> = map([1, 2, 3], (x) => x * x);
 * squares.at(1); // => 4
 */
export type Indexed = 'forward' | 'bidirectional' | 'randomAccess' | 'sized' | 'common';

/**
 * The capabilities of an endless view with random access.
 *
 * @example
 * const naturals: View<number, Unbounded> = iota(0);
 * naturals.at(1000); // => 1000
 */
export type Unbounded = 'forward' | 'bidirectional' | 'randomAccess';

/** For each member of the range type `R`, a function that takes its capabilities, as a view has one. */
type Marker<R> = R extends { readonly '~capabilities': unknown }
  ? R['~capabilities']
  : R extends unknown[] | { readonly BYTES_PER_ELEMENT: number }
    ? (has: Capability) => void
    : R extends readonly unknown[]
      ? (has: Indexed | 'contiguous') => void
      : R extends string
        ? (has: 'forward') => void
        : R extends ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
          ? (has: 'forward' | 'sized') => void
          : (has: never) => void;

/**
 * The capabilities among `K` that all of the markers `M` take. Views of different elements share
 * their marker, so the compiler works this out once for all of them.
 */
type Marked<M, K extends Capability> = [M] extends [(has: infer C) => void] ? Among<C, K> : never;

/**
 * Those of the capabilities `C` that are among `K`. Unlike `C & K`, it stays one short type while
 * `C` is generic, as it is in the result of `compose`.
 *
 * @example
 * const kept: Among<Indexed, 'sized' | 'writable'> = 'sized';
 */
export type Among<C, K extends Capability> = [K] extends [C] ? K : C & K;

/**
 * The capabilities that the range type `R` lacks; for a union, that any of its members lacks.
 *
 * @example
 * const missing: Lacks<readonly number[]> = 'writable';
 */
export type Lacks<R> = Exclude<Capability, CapabilitiesOf<R>>;

/**
 * The capabilities of the range type `R`, or those of them that are among `K`.
 *
 * @example
 * const names = new Set(['ada', 'alan']);
 * const view: View<string, CapabilitiesOf<typeof names>> = all(names);
 * view.size(); // => 2
 */
export type CapabilitiesOf<R, K extends Capability = Capability> = Marked<Marker<R>, K>;

/**
 * The capabilities of the first few elements of a view that has `C`.
 *
 * @example
 * const digits: View<number, Taken<Unbounded>> = take(iota(0), 10);
 * digits.size(); // => 10
 */
export type Taken<C> = 'randomAccess' extends C
  ? (C & Capability) | Indexed
  : Exclude<C & Capability, 'common'>;

/**
 * The capabilities of the first few elements of the range type `R`.
 *
 * @example
 * const head: View<number, TakeCapabilities<number[]>> = take([1, 2, 3], 2);
 * head.back(); // => 2
 */
export type TakeCapabilities<R> = Taken<CapabilitiesOf<R>>;

/**
 * The capabilities `Then` if the range type `R` has all of `K`, and otherwise `Else`.
 *
 * @example
 * const kept: IfCapable<number[], 'randomAccess', Indexed, 'forward'> = 'sized';
 */
export type IfCapable<R, K, Then extends Capability, Else extends Capability> = [
  K & Lacks<R>,
] extends [never]
  ? Then
  : Else;

/**
 * Intersected with a parameter of the range type `R`, makes it an error to lack any of `K`.
 *
 * @example
 * const half = <R>(range: R & Iterable<unknown> & Needs<R, 'sized'>) => distance(range) / 2;
 * half([1, 2, 3, 4]); // => 2
 */
export type Needs<R, K extends Capability> = unknown extends R
  ? unknown
  : [K & Lacks<R>] extends [never]
    ? unknown
    : { readonly missingCapability: K & Lacks<R> };

/**
 * The capabilities of a part of the range type `R` that may be counted from the back.
 *
 * @example
 * const tail: View<number, SliceCapabilities<number[]>> = takeLast([1, 2, 3], 2);
 * tail.at(0); // => 2
 */
export type SliceCapabilities<R> = CapabilitiesOf<
  R,
  IfCapable<R, 'randomAccess', Capability, 'forward' | 'sized'>
>;

/**
 * The capabilities of the range type `R` once it is flattened.
 *
 * @example
 * const cells: View<number, NestedCapabilities<number[][]>> = flatten([[1], [2, 3]]);
 * cells.back(); // => 3
 */
export type NestedCapabilities<R> =
  | CapabilitiesOf<R, 'forward'>
  | IfCapable<R, 'bidirectional', CapabilitiesOf<R, Bidirectional>, never>;
