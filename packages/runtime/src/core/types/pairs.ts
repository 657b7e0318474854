import type { CapabilitiesOf, Capability, Indexed } from '../capabilities/capabilities.js';

/**
 * An object that is not a range. Its pairs are those of `Object.entries`.
 *
 * @example
 * const years: PlainObject = { ada: 1815 };
 */
// biome-ignore lint/suspicious/noExplicitAny: only an index of `any` admits interfaces and literals alike
export type PlainObject = object & { readonly [Symbol.iterator]?: never; [key: string]: any };

/**
 * The keys of `R`, which is a range of pairs or a plain object.
 *
 * @example
 * const key: KeyOf<Map<number, string>> = 1815;
 */
export type KeyOf<R> =
  R extends Iterable<infer P extends ArrayLike<unknown>> ? P[0] : unknown extends R ? R : string;

/**
 * The values of `R`, which is a range of pairs or a plain object.
 *
 * @example
 * const value: ValueOf<{ ada: number }> = 1815;
 */
export type ValueOf<R> =
  R extends Iterable<infer P extends ArrayLike<unknown>>
    ? P[1]
    : unknown extends R
      ? R
      : R[Exclude<keyof R, symbol>];

/**
 * A parameter that takes a range of the tuples `T` or a plain object, and infers its type as `R`.
 *
 * @example
 * const years: PairSource<[string, number], { ada: number }> = { ada: 1815 };
 */
export type PairSource<T, R> = [R] extends [never] ? R : Iterable<T> | PlainObject;

/**
 * Those of the capabilities `K` that the pairs of `R` have. The entries of an object are indexed.
 *
 * @example
 * const kept: PairCapabilities<{ ada: number }> = 'randomAccess';
 */
export type PairCapabilities<R, K extends Capability = Indexed> =
  CapabilitiesOf<R, K> | ([R] extends [PlainObject] ? Indexed : never);

/**
 * A range of pairs, or the plain object `R`, whose keys are `K` and whose values are `V`.
 *
 * @example
 * const years: PairsOf<string, number, { ada: number }> = { ada: 1815 };
 */
export type PairsOf<K, V, R> =
  | Iterable<readonly [K, V, ...unknown[]] | readonly (K & V)[]>
  | (string extends K ? PlainObject & { readonly [P in keyof R]?: V } : never);

/**
 * An object with the keys `K` and the values `V`. Literal keys are optional.
 *
 * @example
 * const stock: RecordOf<'s' | 'm', number> = { s: 2 };
 */
export type RecordOf<K extends PropertyKey, V> =
  Record<never, never> extends Record<K, V> ? Record<K, V> : Partial<Record<K, V>>;
