/** Where an element is stored: its container, its key there, and how to replace it. */
export type Slot = readonly [container: unknown, key: unknown, write: (value: never) => void];

/** One element of a view: what a cursor holds. */
export interface Position<T> {
  /** The position in the view. It is NaN if the place was reached from the back without counting. */
  readonly index: number;
  /** With `path`, what tells this place from the others of its view. */
  readonly key: unknown;
  /** The parts of `concat` that it lies in. */
  readonly path?: string;
  readonly slot?: Slot;
  read(): T;
}

/** A position in a bidirectional view, with the way to its neighbours. Places are immutable. */
export interface Place<T> extends Position<T> {
  /** The next place, or with `back` the previous one, if there is one. */
  step(back: boolean): Place<T> | undefined;
}

/** Compares places of one view, where `undefined` is the end. */
export function samePlace(a?: Position<unknown>, b?: Position<unknown>): boolean {
  return a?.key === b?.key && a?.path === b?.path;
}

/** The place `count` steps away, if there is one. */
export function stepBy<T>(
  start: Place<T> | undefined,
  count: number,
  back: boolean,
): Place<T> | undefined {
  let place = start;
  for (let left = count; place && left > 0; left--) place = place.step(back);
  return place;
}

/** Computes the element once, unless it is stored, and so may be written. */
export function settled<T>(place: Place<T>): Place<T> {
  if (place.slot) return place;
  const value = place.read();
  return { ...place, read: () => value };
}
