// biome-ignore-all format: with one parameter a line, the overloads would fill several pages.

import { checkFunction } from '../core/arguments/checks.js';

/**
 * Passes `source` through each step in turn. A step is any function of one argument.
 *
 * @example
 * pipe([1, 2, 3, 4], filter((x) => x % 2 === 0), map((x) => x * 10), sum()); // => 60
 */
export function pipe<A>(source: A): A;
export function pipe<A, B>(source: A, b: (input: A) => B): B;
export function pipe<A, B, C>(source: A, b: (input: A) => B, c: (input: B) => C): C;
export function pipe<A, B, C, D>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D,
): D;
export function pipe<A, B, C, D, E>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
): E;
export function pipe<A, B, C, D, E, F>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F,
): F;
export function pipe<A, B, C, D, E, F, G>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G,
): G;
export function pipe<A, B, C, D, E, F, G, H>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H,
): H;
export function pipe<A, B, C, D, E, F, G, H, I>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
): I;
export function pipe<A, B, C, D, E, F, G, H, I, J>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J,
): J;
export function pipe<A, B, C, D, E, F, G, H, I, J, K>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K,
): K;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L,
): L;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
): M;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
  n: (input: M) => N,
): N;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
  n: (input: M) => N, o: (input: N) => O,
): O;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
  n: (input: M) => N, o: (input: N) => O, p: (input: O) => P,
): P;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
  n: (input: M) => N, o: (input: N) => O, p: (input: O) => P, q: (input: P) => Q,
): Q;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
  n: (input: M) => N, o: (input: N) => O, p: (input: O) => P, q: (input: P) => Q,
  r: (input: Q) => R,
): R;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
  n: (input: M) => N, o: (input: N) => O, p: (input: O) => P, q: (input: P) => Q,
  r: (input: Q) => R, s: (input: R) => S,
): S;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
  n: (input: M) => N, o: (input: N) => O, p: (input: O) => P, q: (input: P) => Q,
  r: (input: Q) => R, s: (input: R) => S, t: (input: S) => T,
): T;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(
  source: A, b: (input: A) => B, c: (input: B) => C, d: (input: C) => D, e: (input: D) => E,
  f: (input: E) => F, g: (input: F) => G, h: (input: G) => H, i: (input: H) => I,
  j: (input: I) => J, k: (input: J) => K, l: (input: K) => L, m: (input: L) => M,
  n: (input: M) => N, o: (input: N) => O, p: (input: O) => P, q: (input: P) => Q,
  r: (input: Q) => R, s: (input: R) => S, t: (input: S) => T, u: (input: T) => U,
): U;
export function pipe(source: unknown, ...steps: ((input: never) => unknown)[]): unknown {
  let value = source;
  for (const step of steps) {
    checkFunction('pipe', 'each step', step);
    value = step(value as never);
  }
  return value;
}
