/**
 * The global `AbortSignal`. A program that has no such type gets as much of it as is used here.
 *
 * @example
 * const isLive = (signal: Signal): boolean => !signal.aborted;
 */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer S } }
  ? S
  : BareSignal;

export interface BareSignal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}
