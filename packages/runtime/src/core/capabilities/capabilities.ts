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

/**
 * The capabilities that the range type `R` lacks; for a union, that any of its members lacks.
 *
 * @example
 * const missing: Lacks<readonly number[]> = 'writable';
 */
export type Lacks<R> = R extends { readonly '~capabilities': (has: infer C) => void }
  ? Exclude<Capability, C>
  : R extends unknown[] | { readonly BYTES_PER_ELEMENT: number }
    ? never
    : R extends readonly unknown[]
      ? 'writable'
      : R extends string
        ? Exclude<Capability, 'forward'>
        : R extends ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
          ? Exclude<Capability, 'forward' | 'sized'>
          : Capability;

/**
 * The capabilities of the range type `R`, or those of them that are among `K`.
 *
 * @example
 * const names = new Set(['ada', 'alan']);
 * const view: View<string, CapabilitiesOf<typeof names>> = all(names);
 * view.size(); // => 2
 */
export type CapabilitiesOf<R, K extends Capability = Capability> =
  // The outer test keeps this one type until `R` is known, not one for each member of `K`.
  unknown extends R ? never : Exclude<K, Lacks<R>>;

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
