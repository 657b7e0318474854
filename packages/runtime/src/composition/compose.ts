// biome-ignore-all format: with one parameter a line, the overloads would fill several pages.

import { checkFunction } from '../core/arguments/checks.js';

/**
 * Joins steps into one step, which applies them from left to right.
 *
 * @example
 * const firstOdd = compose(filter((x: number) => x % 2 === 1), take(2));
 * pipe(iota(0), firstOdd, toArray); // => [1, 3]
 */
export function compose(): <A>(source: A) => A;
export function compose<A, B>(b: (input: A) => B): (source: A) => B;
export function compose<A, B, C>(b: (input: A) => B, c: (input: B) => C): (source: A) => C;
export function compose<A, B, C, D>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D,
): (source: A) => D;
export function compose<A, B, C, D, E>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
): (source: A) => E;
export function compose<A, B, C, D, E, F>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F,
): (source: A) => F;
export function compose<A, B, C, D, E, F, G>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G,
): (source: A) => G;
export function compose<A, B, C, D, E, F, G, H>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H,
): (source: A) => H;
export function compose<A, B, C, D, E, F, G, H, I>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
): (source: A) => I;
export function compose<A, B, C, D, E, F, G, H, I, J>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J,
): (source: A) => J;
export function compose<A, B, C, D, E, F, G, H, I, J, K>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K,
): (source: A) => K;
export function compose<A, B, C, D, E, F, G, H, I, J, K, L>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L,
): (source: A) => L;
export function compose<A, B, C, D, E, F, G, H, I, J, K, L, M>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
): (source: A) => M;
export function compose<A, B, C, D, E, F, G, H, I, J, K, L, M, N>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
  n: (input: M) => N,
): (source: A) => N;
export function compose<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
  n: (input: M) => N, o: (input: N) => O,
): (source: A) => O;
export function compose<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
  n: (input: M) => N, o: (input: N) => O, p: (input: O) => P,
): (source: A) => P;
export function compose<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
  n: (input: M) => N, o: (input: N) => O, p: (input: O) => P, q: (input: P) => Q,
): (source: A) => Q;
export function compose<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
  n: (input: M) => N, o: (input: N) => O, p: (input: O) => P, q: (input: P) => Q,
  r: (input: Q) => R,
): (source: A) => R;
export function compose<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
  n: (input: M) => N, o: (input: N) => O, p: (input: O) => P, q: (input: P) => Q,
  r: (input: Q) => R, s: (input: R) => S,
): (source: A) => S;
export function compose<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
  n: (input: M) => N, o: (input: N) => O, p: (input: O) => P, q: (input: P) => Q,
  r: (input: Q) => R, s: (input: R) => S, t: (input: S) => T,
): (source: A) => T;
export function compose<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(
  b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
  n: (input: M) => N, o: (input: N) => O, p: (input: O) => P, q: (input: P) => Q,
  r: (input: Q) => R, s: (input: R) => S, t: (input: S) => T, u: (input: T) => U,
): (source: A) => U;
export function compose(...steps: ((input: never) => unknown)[]): (source: unknown) => unknown {
  for (const step of steps) checkFunction('compose', 'each step', step);
  return (source) => steps.reduce((value, step) => step(value as never), source);
}
