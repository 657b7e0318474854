// biome-ignore-all format: with one parameter a line, the overloads would fill several pages.
// biome-ignore-all lint/suspicious/noExplicitAny: see pipe-types.ts

import { checkFunction } from '../core/arguments/checks.js';
import type { Merged, Out, Result } from './pipe-types.js';

/**
 * Passes `source` through each step in turn. A step is any function of one argument.
 *
 * @example
 * pipe([1, 2, 3, 4], filter((x) => x % 2 === 0), map((x) => x * 10), sum()); // => 60
 */
export function pipe<A>(source: A): A;
export function pipe<A, B, Z extends never = never, B1 = unknown>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B,
): Result<A, B, B1>;
export function pipe<A, B = any, C = unknown, Z extends never = never, B1 = unknown, C1 = unknown>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
): Result<B, C, C1, B1>;
export function pipe<
  A, B = any, C = any, D = unknown, Z extends never = never, B1 = unknown, C1 = unknown,
  D1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D,
): Result<C, D, D1, C1>;
export function pipe<
  A, B = any, C = any, D = any, E = unknown, Z extends never = never, B1 = unknown, C1 = unknown,
  D1 = unknown, E1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
): Result<D, E, E1, D1>;
export function pipe<
  A, B = any, C = any, D = any, E = any, F = unknown, Z extends never = never, B1 = unknown,
  C1 = unknown, D1 = unknown, E1 = unknown, F1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
  f: (this: F1, input: Out<D, E, E1>) => F,
): Result<E, F, F1, E1>;
export function pipe<
  A, B = any, C = any, D = any, E = any, F = any, G = unknown, Z extends never = never,
  B1 = unknown, C1 = unknown, D1 = unknown, E1 = unknown, F1 = unknown, G1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
  f: (this: F1, input: Out<D, E, E1>) => F, g: (this: G1, input: Out<E, F, F1>) => G,
): Result<F, G, G1, F1>;
export function pipe<
  A, B = any, C = any, D = any, E = any, F = any, G = any, H = unknown, Z extends never = never,
  B1 = unknown, C1 = unknown, D1 = unknown, E1 = unknown, F1 = unknown, G1 = unknown, H1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
  f: (this: F1, input: Out<D, E, E1>) => F, g: (this: G1, input: Out<E, F, F1>) => G,
  h: (this: H1, input: Out<F, G, G1>) => H,
): Result<G, H, H1, G1>;
export function pipe<
  A, B = any, C = any, D = any, E = any, F = any, G = any, H = any, I = unknown,
  Z extends never = never, B1 = unknown, C1 = unknown, D1 = unknown, E1 = unknown, F1 = unknown,
  G1 = unknown, H1 = unknown, I1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
  f: (this: F1, input: Out<D, E, E1>) => F, g: (this: G1, input: Out<E, F, F1>) => G,
  h: (this: H1, input: Out<F, G, G1>) => H, i: (this: I1, input: Out<G, H, H1>) => I,
): Result<H, I, I1, H1>;
export function pipe<
  A, B = any, C = any, D = any, E = any, F = any, G = any, H = any, I = any, J = unknown,
  Z extends never = never, B1 = unknown, C1 = unknown, D1 = unknown, E1 = unknown, F1 = unknown,
  G1 = unknown, H1 = unknown, I1 = unknown, J1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
  f: (this: F1, input: Out<D, E, E1>) => F, g: (this: G1, input: Out<E, F, F1>) => G,
  h: (this: H1, input: Out<F, G, G1>) => H, i: (this: I1, input: Out<G, H, H1>) => I,
  j: (this: J1, input: Out<H, I, I1>) => J,
): Result<I, J, J1, I1>;
export function pipe<
  A, B = any, C = any, D = any, E = any, F = any, G = any, H = any, I = any, J = any, K = unknown,
  Z extends never = never, B1 = unknown, C1 = unknown, D1 = unknown, E1 = unknown, F1 = unknown,
  G1 = unknown, H1 = unknown, I1 = unknown, J1 = unknown, K1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
  f: (this: F1, input: Out<D, E, E1>) => F, g: (this: G1, input: Out<E, F, F1>) => G,
  h: (this: H1, input: Out<F, G, G1>) => H, i: (this: I1, input: Out<G, H, H1>) => I,
  j: (this: J1, input: Out<H, I, I1>) => J, k: (this: K1, input: Out<I, J, J1>) => K,
): Result<J, K, K1, J1>;
export function pipe<
  A, B = any, C = any, D = any, E = any, F = any, G = any, H = any, I = any, J = any, K = any,
  L = unknown, Z extends never = never, B1 = unknown, C1 = unknown, D1 = unknown, E1 = unknown,
  F1 = unknown, G1 = unknown, H1 = unknown, I1 = unknown, J1 = unknown, K1 = unknown, L1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
  f: (this: F1, input: Out<D, E, E1>) => F, g: (this: G1, input: Out<E, F, F1>) => G,
  h: (this: H1, input: Out<F, G, G1>) => H, i: (this: I1, input: Out<G, H, H1>) => I,
  j: (this: J1, input: Out<H, I, I1>) => J, k: (this: K1, input: Out<I, J, J1>) => K,
  l: (this: L1, input: Out<J, K, K1>) => L,
): Result<K, L, L1, K1>;
export function pipe<
  A, B = any, C = any, D = any, E = any, F = any, G = any, H = any, I = any, J = any, K = any,
  L = any, M = unknown, Z extends never = never, B1 = unknown, C1 = unknown, D1 = unknown,
  E1 = unknown, F1 = unknown, G1 = unknown, H1 = unknown, I1 = unknown, J1 = unknown, K1 = unknown,
  L1 = unknown, M1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
  f: (this: F1, input: Out<D, E, E1>) => F, g: (this: G1, input: Out<E, F, F1>) => G,
  h: (this: H1, input: Out<F, G, G1>) => H, i: (this: I1, input: Out<G, H, H1>) => I,
  j: (this: J1, input: Out<H, I, I1>) => J, k: (this: K1, input: Out<I, J, J1>) => K,
  l: (this: L1, input: Out<J, K, K1>) => L, m: (this: M1, input: Out<K, L, L1>) => M,
): Result<L, M, M1, L1>;
export function pipe<
  A, B = any, C = any, D = any, E = any, F = any, G = any, H = any, I = any, J = any, K = any,
  L = any, M = any, N = unknown, Z extends never = never, B1 = unknown, C1 = unknown, D1 = unknown,
  E1 = unknown, F1 = unknown, G1 = unknown, H1 = unknown, I1 = unknown, J1 = unknown, K1 = unknown,
  L1 = unknown, M1 = unknown, N1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
  f: (this: F1, input: Out<D, E, E1>) => F, g: (this: G1, input: Out<E, F, F1>) => G,
  h: (this: H1, input: Out<F, G, G1>) => H, i: (this: I1, input: Out<G, H, H1>) => I,
  j: (this: J1, input: Out<H, I, I1>) => J, k: (this: K1, input: Out<I, J, J1>) => K,
  l: (this: L1, input: Out<J, K, K1>) => L, m: (this: M1, input: Out<K, L, L1>) => M,
  n: (this: N1, input: Out<L, M, M1>) => N,
): Result<M, N, N1, M1>;
export function pipe<
  A, B = any, C = any, D = any, E = any, F = any, G = any, H = any, I = any, J = any, K = any,
  L = any, M = any, N = any, O = unknown, Z extends never = never, B1 = unknown, C1 = unknown,
  D1 = unknown, E1 = unknown, F1 = unknown, G1 = unknown, H1 = unknown, I1 = unknown, J1 = unknown,
  K1 = unknown, L1 = unknown, M1 = unknown, N1 = unknown, O1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
  f: (this: F1, input: Out<D, E, E1>) => F, g: (this: G1, input: Out<E, F, F1>) => G,
  h: (this: H1, input: Out<F, G, G1>) => H, i: (this: I1, input: Out<G, H, H1>) => I,
  j: (this: J1, input: Out<H, I, I1>) => J, k: (this: K1, input: Out<I, J, J1>) => K,
  l: (this: L1, input: Out<J, K, K1>) => L, m: (this: M1, input: Out<K, L, L1>) => M,
  n: (this: N1, input: Out<L, M, M1>) => N, o: (this: O1, input: Out<M, N, N1>) => O,
): Result<N, O, O1, N1>;
export function pipe<
  A, B = any, C = any, D = any, E = any, F = any, G = any, H = any, I = any, J = any, K = any,
  L = any, M = any, N = any, O = any, P = unknown, Z extends never = never, B1 = unknown,
  C1 = unknown, D1 = unknown, E1 = unknown, F1 = unknown, G1 = unknown, H1 = unknown, I1 = unknown,
  J1 = unknown, K1 = unknown, L1 = unknown, M1 = unknown, N1 = unknown, O1 = unknown, P1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
  f: (this: F1, input: Out<D, E, E1>) => F, g: (this: G1, input: Out<E, F, F1>) => G,
  h: (this: H1, input: Out<F, G, G1>) => H, i: (this: I1, input: Out<G, H, H1>) => I,
  j: (this: J1, input: Out<H, I, I1>) => J, k: (this: K1, input: Out<I, J, J1>) => K,
  l: (this: L1, input: Out<J, K, K1>) => L, m: (this: M1, input: Out<K, L, L1>) => M,
  n: (this: N1, input: Out<L, M, M1>) => N, o: (this: O1, input: Out<M, N, N1>) => O,
  p: (this: P1, input: Out<N, O, O1>) => P,
): Result<O, P, P1, O1>;
export function pipe<
  A, B = any, C = any, D = any, E = any, F = any, G = any, H = any, I = any, J = any, K = any,
  L = any, M = any, N = any, O = any, P = any, Q = unknown, Z extends never = never, B1 = unknown,
  C1 = unknown, D1 = unknown, E1 = unknown, F1 = unknown, G1 = unknown, H1 = unknown, I1 = unknown,
  J1 = unknown, K1 = unknown, L1 = unknown, M1 = unknown, N1 = unknown, O1 = unknown, P1 = unknown,
  Q1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
  f: (this: F1, input: Out<D, E, E1>) => F, g: (this: G1, input: Out<E, F, F1>) => G,
  h: (this: H1, input: Out<F, G, G1>) => H, i: (this: I1, input: Out<G, H, H1>) => I,
  j: (this: J1, input: Out<H, I, I1>) => J, k: (this: K1, input: Out<I, J, J1>) => K,
  l: (this: L1, input: Out<J, K, K1>) => L, m: (this: M1, input: Out<K, L, L1>) => M,
  n: (this: N1, input: Out<L, M, M1>) => N, o: (this: O1, input: Out<M, N, N1>) => O,
  p: (this: P1, input: Out<N, O, O1>) => P, q: (this: Q1, input: Out<O, P, P1>) => Q,
): Result<P, Q, Q1, P1>;
export function pipe<
  A, B = any, C = any, D = any, E = any, F = any, G = any, H = any, I = any, J = any, K = any,
  L = any, M = any, N = any, O = any, P = any, Q = any, R = unknown, Z extends never = never,
  B1 = unknown, C1 = unknown, D1 = unknown, E1 = unknown, F1 = unknown, G1 = unknown, H1 = unknown,
  I1 = unknown, J1 = unknown, K1 = unknown, L1 = unknown, M1 = unknown, N1 = unknown, O1 = unknown,
  P1 = unknown, Q1 = unknown, R1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
  f: (this: F1, input: Out<D, E, E1>) => F, g: (this: G1, input: Out<E, F, F1>) => G,
  h: (this: H1, input: Out<F, G, G1>) => H, i: (this: I1, input: Out<G, H, H1>) => I,
  j: (this: J1, input: Out<H, I, I1>) => J, k: (this: K1, input: Out<I, J, J1>) => K,
  l: (this: L1, input: Out<J, K, K1>) => L, m: (this: M1, input: Out<K, L, L1>) => M,
  n: (this: N1, input: Out<L, M, M1>) => N, o: (this: O1, input: Out<M, N, N1>) => O,
  p: (this: P1, input: Out<N, O, O1>) => P, q: (this: Q1, input: Out<O, P, P1>) => Q,
  r: (this: R1, input: Out<P, Q, Q1>) => R,
): Result<Q, R, R1, Q1>;
export function pipe<
  A, B = any, C = any, D = any, E = any, F = any, G = any, H = any, I = any, J = any, K = any,
  L = any, M = any, N = any, O = any, P = any, Q = any, R = any, S = unknown,
  Z extends never = never, B1 = unknown, C1 = unknown, D1 = unknown, E1 = unknown, F1 = unknown,
  G1 = unknown, H1 = unknown, I1 = unknown, J1 = unknown, K1 = unknown, L1 = unknown, M1 = unknown,
  N1 = unknown, O1 = unknown, P1 = unknown, Q1 = unknown, R1 = unknown, S1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
  f: (this: F1, input: Out<D, E, E1>) => F, g: (this: G1, input: Out<E, F, F1>) => G,
  h: (this: H1, input: Out<F, G, G1>) => H, i: (this: I1, input: Out<G, H, H1>) => I,
  j: (this: J1, input: Out<H, I, I1>) => J, k: (this: K1, input: Out<I, J, J1>) => K,
  l: (this: L1, input: Out<J, K, K1>) => L, m: (this: M1, input: Out<K, L, L1>) => M,
  n: (this: N1, input: Out<L, M, M1>) => N, o: (this: O1, input: Out<M, N, N1>) => O,
  p: (this: P1, input: Out<N, O, O1>) => P, q: (this: Q1, input: Out<O, P, P1>) => Q,
  r: (this: R1, input: Out<P, Q, Q1>) => R, s: (this: S1, input: Out<Q, R, R1>) => S,
): Result<R, S, S1, R1>;
export function pipe<
  A, B = any, C = any, D = any, E = any, F = any, G = any, H = any, I = any, J = any, K = any,
  L = any, M = any, N = any, O = any, P = any, Q = any, R = any, S = any, T = unknown,
  Z extends never = never, B1 = unknown, C1 = unknown, D1 = unknown, E1 = unknown, F1 = unknown,
  G1 = unknown, H1 = unknown, I1 = unknown, J1 = unknown, K1 = unknown, L1 = unknown, M1 = unknown,
  N1 = unknown, O1 = unknown, P1 = unknown, Q1 = unknown, R1 = unknown, S1 = unknown, T1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
  f: (this: F1, input: Out<D, E, E1>) => F, g: (this: G1, input: Out<E, F, F1>) => G,
  h: (this: H1, input: Out<F, G, G1>) => H, i: (this: I1, input: Out<G, H, H1>) => I,
  j: (this: J1, input: Out<H, I, I1>) => J, k: (this: K1, input: Out<I, J, J1>) => K,
  l: (this: L1, input: Out<J, K, K1>) => L, m: (this: M1, input: Out<K, L, L1>) => M,
  n: (this: N1, input: Out<L, M, M1>) => N, o: (this: O1, input: Out<M, N, N1>) => O,
  p: (this: P1, input: Out<N, O, O1>) => P, q: (this: Q1, input: Out<O, P, P1>) => Q,
  r: (this: R1, input: Out<P, Q, Q1>) => R, s: (this: S1, input: Out<Q, R, R1>) => S,
  t: (this: T1, input: Out<R, S, S1>) => T,
): Result<S, T, T1, S1>;
export function pipe<
  A, B = any, C = any, D = any, E = any, F = any, G = any, H = any, I = any, J = any, K = any,
  L = any, M = any, N = any, O = any, P = any, Q = any, R = any, S = any, T = any, U = unknown,
  Z extends never = never, B1 = unknown, C1 = unknown, D1 = unknown, E1 = unknown, F1 = unknown,
  G1 = unknown, H1 = unknown, I1 = unknown, J1 = unknown, K1 = unknown, L1 = unknown, M1 = unknown,
  N1 = unknown, O1 = unknown, P1 = unknown, Q1 = unknown, R1 = unknown, S1 = unknown, T1 = unknown,
  U1 = unknown,
>(
  source: A, b: (this: B1, input: Merged<A, Z>) => B, c: (this: C1, input: Out<A, B, B1>) => C,
  d: (this: D1, input: Out<B, C, C1>) => D, e: (this: E1, input: Out<C, D, D1>) => E,
  f: (this: F1, input: Out<D, E, E1>) => F, g: (this: G1, input: Out<E, F, F1>) => G,
  h: (this: H1, input: Out<F, G, G1>) => H, i: (this: I1, input: Out<G, H, H1>) => I,
  j: (this: J1, input: Out<H, I, I1>) => J, k: (this: K1, input: Out<I, J, J1>) => K,
  l: (this: L1, input: Out<J, K, K1>) => L, m: (this: M1, input: Out<K, L, L1>) => M,
  n: (this: N1, input: Out<L, M, M1>) => N, o: (this: O1, input: Out<M, N, N1>) => O,
  p: (this: P1, input: Out<N, O, O1>) => P, q: (this: Q1, input: Out<O, P, P1>) => Q,
  r: (this: R1, input: Out<P, Q, Q1>) => R, s: (this: S1, input: Out<Q, R, R1>) => S,
  t: (this: T1, input: Out<R, S, S1>) => T, u: (this: U1, input: Out<S, T, T1>) => U,
): Result<T, U, U1, T1>;
export function pipe(source: unknown, ...steps: ((input: never) => unknown)[]): unknown {
  let value = source;
  for (let at = 0; at < steps.length; at++) {
    const step = steps[at];
    checkFunction('pipe', 'each step', step);
    value = step(value as never);
  }
  return value;
}
