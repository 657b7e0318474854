import type { Position } from './place.js';

/** The traversal that the cursors of a view share, if the view only moves forward. */
export interface Chain<T> {
  readonly iterator: Iterator<T>;
  /** The position of the next element. */
  position: number;
  /** The first link of the latest run, which no link leads to. */
  run?: Link<T>;
}

/** An element of a chain. It has no `step`, so that only a program which moves cursors pays for it. */
export interface Link<T> extends Position<T> {
  readonly chain: Chain<T>;
  next?: Link<T>;
}

/** Takes the next element of `chain`, if there is one. */
export function pull<T>(chain: Chain<T>): Link<T> | undefined {
  const result = chain.iterator.next();
  const index = chain.position++;
  return result.done ? undefined : { index, key: index, read: () => result.value, chain };
}
