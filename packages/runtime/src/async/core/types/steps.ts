import type { AsyncView } from '../view/view.js';
import type { AsyncInput, AsyncInputWithin } from './ranges.js';

// A step is declared as a method for the reason that a sync one is: see `core/types/steps.ts`.

/**
 * A step from a range of `T` to an async view of `U`. `W` is what its callback returns.
 *
 * @example
 * const lengths: AsyncStep<string, number> = map(async (word) => word.length);
 * await toArray(lengths(['a', 'bcd'])); // => [1, 3]
 */
export type AsyncStep<T, U, W = unknown> = {
  step(this: Wanted<W>, range: AsyncInput<T>): AsyncView<U>;
}['step'];

/** It is `unknown`, but lets `pipe` tell a step, through `this`, which elements `U` are wanted. */
type Wanted<U> = never extends U ? unknown : Promise<Iterable<U>> | AsyncView<U>;

/**
 * A step whose elements keep their own type, even if its callback takes the wider `T`.
 *
 * @example
 * const present: AsyncKeepingStep<unknown> = filter((x) => x !== '');
 * await toArray(present(['a', ''])); // => ['a']
 */
export type AsyncKeepingStep<T> = {
  step<E extends T>(range: AsyncInputWithin<T, E>): AsyncView<E>;
}['step'];

/**
 * A step from a range of `T` to a promise of a `U`.
 *
 * @example
 * const letters: AsyncTerminal<string, number> = sumBy((word) => word.length);
 */
export type AsyncTerminal<T, U> = { step(range: AsyncInput<T>): Promise<U> }['step'];

/**
 * A step that picks an element, which keeps its own type even if `T` is wider.
 *
 * @example
 * const longest: AsyncElementTerminal<string> = maxBy((word) => word.length);
 */
export type AsyncElementTerminal<T> = {
  step<E extends T>(range: AsyncInputWithin<T, E>): Promise<E | undefined>;
}['step'];
