import type { View } from './view.js';

/** Where an element is stored: its container, its key there, and how to replace it. */
export type Slot = readonly [container: unknown, key: unknown, write: (value: never) => void];

/** One element of a view, and the way to its neighbours. Places are immutable; cursors hold one. */
export interface Place<T> {
  /** The position in the view. It is NaN if the place was reached from the back without counting. */
  readonly index: number;
  /** With `path`, what tells this place from the others of its view. */
  readonly key: unknown;
  /** The parts of `concat` that it lies in. */
  readonly path?: string;
  readonly slot?: Slot;
  read(): T;
  /** The next place, or with `back` the previous one, if there is one. */
  step(back: boolean): Place<T> | undefined;
}

/** Compares places of one view, where `undefined` is the end. */
export function samePlace(a: Place<unknown> | undefined, b: Place<unknown> | undefined): boolean {
  return a?.key === b?.key && a?.path === b?.path;
}

/** Computes the element once, unless it is stored, and so may be written. */
export function settled<T>(place: Place<T>): Place<T> {
  if (place.slot) return place;
  const value = place.read();
  return { ...place, read: () => value };
}

/** The first place of a view that only moves forward. Each links to the next when asked. */
export function firstLinkedPlace<T>(view: View<T>): Place<T> | undefined {
  const iterator = view.open(false);
  const pull = (index: number): Place<T> | undefined => {
    const { done, value } = iterator.next();
    let next: Place<T> | undefined;
    if (done) return;
    return { index, key: index, read: () => value, step: () => (next ??= pull(index + 1)) };
  };
  return pull(0);
}
