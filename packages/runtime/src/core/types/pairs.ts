import type { CapabilitiesOf, Capability, Indexed } from '../capabilities/capabilities.js';

// What a source of pairs holds. It is a range of pairs, such as a Map, or a plain object.

/**
 * An object that is not a range. Its pairs are those of `Object.entries`.
 *
 * @example
 * const years: PlainObject = { ada: 1815 };
 */
// biome-ignore lint/suspicious/noExplicitAny: only an index of `any` admits interfaces and literals alike
export type PlainObject = object & { readonly [Symbol.iterator]?: never; [key: string]: any };

/**
 * Member `N` of the pair `P`. While a source is generic, as `Record<K, V>` is, the compiler takes its
 * `P` for `unknown`. This is then `never`, which leaves what the source gives as an object.
 */
type Member<P, N extends number> = P extends ArrayLike<unknown> ? P[N] : never;

/** `R` if it is `any` or `unknown`, and otherwise `never`: also, through `Member`, while generic. */
type Untyped<R> = (unknown extends R ? [R] : never) extends infer Box ? Member<Box, 0> : never;

/**
 * The keys of `R`, which is a range of pairs or a plain object.
 *
 * @example
 * const key: KeyOf<Map<number, string>> = 1815;
 */
export type KeyOf<R> = R extends Iterable<infer P> ? Member<P, 0> : string | Untyped<R>;

/**
 * The values of `R`, which is a range of pairs or a plain object. An optional member that is absent
 * gives no value, and so adds no `undefined`.
 *
 * @example
 * const value: ValueOf<{ ada?: number }> = 1815;
 */
export type ValueOf<R> =
  R extends Iterable<infer P> ? Member<P, 1> : Required<R>[Exclude<keyof R, symbol>] | Untyped<R>;

/**
 * Those of the capabilities `K` that the pairs of `R` have. The entries of an object are indexed.
 *
 * @example
 * const kept: PairCapabilities<{ ada: number }> = 'randomAccess';
 */
export type PairCapabilities<R, K extends Capability = Indexed> =
  CapabilitiesOf<R, K> | ([R] extends [PlainObject] ? Indexed : never);

/**
 * An object with the keys `K` and the values `V`. Literal keys are optional.
 *
 * @example
 * const stock: RecordOf<'s' | 'm', number> = { s: 2 };
 */
export type RecordOf<K extends PropertyKey, V> =
  Record<never, never> extends Record<K, V> ? Record<K, V> : Partial<Record<K, V>>;

/**
 * The keys of `R` as `mapObject` passes them: of an object, its own names.
 *
 * @example
 * const name: NameOf<{ ada: number; 1815: number }> = '1815';
 */
export type NameOf<R> =
  R extends Iterable<infer P>
    ? Member<P, 0>
    : (keyof R & string) | `${keyof R & number}` | Untyped<R>;

/**
 * An object with the keys of `R`, which is a range of pairs or a plain object, and the values `U`.
 *
 * @example
 * const labels: MappedObject<{ ada: number }, string> = { ada: '1815' };
 */
export type MappedObject<R, U> =
  R extends Iterable<infer P>
    ? P extends ArrayLike<unknown>
      ? RecordOf<PropertyOf<KeyOf<R>>, U>
      : never
    : { -readonly [K in keyof R]: K extends symbol ? undefined : U };

/** The property that the key `K` becomes. */
type PropertyOf<K> = (K & PropertyKey) | `${K & (boolean | bigint | null | undefined)}`;
