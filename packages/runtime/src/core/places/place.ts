/** Where an element is stored. */
export interface Slot {
  readonly container: unknown;
  readonly key: unknown;
  write(value: unknown): void;
}

export function sameSlot(a: Slot | undefined, b: Slot | undefined): boolean {
  return a !== undefined && b !== undefined && a.container === b.container && a.key === b.key;
}

/** One element of a view: what a cursor holds. */
export interface Position<T> {
  /** The position in the view. It is NaN if the place was reached from the back without counting. */
  readonly index: number;
  /** With `path`, what tells this place from the others of its view. */
  readonly key: unknown;
  /** The parts of `concat` or `flatten` that it lies in. */
  readonly path?: string;
  readonly slot?: Slot;
  read(): T;
}

/** A position in a bidirectional view, with the way to its neighbours. Places are immutable. */
export interface Place<T> extends Position<T> {
  /** The next place, or with `back` the previous one, if there is one. */
  step(back: boolean): Place<T> | undefined;
}

/** What cursors can walk in both directions: a view. */
export interface Walkable<T> {
  readonly flags: number;
  outermost(back: boolean): Place<T> | undefined;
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

/** The place at which a walk from `start` to the back ends. */
export function lastFrom<T>(start: Place<T> | undefined): Place<T> | undefined {
  let last = start;
  for (let place = start; place; place = place.step(false)) last = place;
  return last;
}
