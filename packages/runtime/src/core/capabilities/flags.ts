// What a view can do, as bits. `view.traits` is the public face of these.

/** Can be traversed again. */
export const FORWARD = 1;
/** Its cursors move backward. */
export const BIDIRECTIONAL = 2;
/** Its reader takes any position. Such a view is either sized or endless. */
export const RANDOM_ACCESS = 4;
export const CONTIGUOUS = 8;
export const SIZED = 16;
/** `end()` is a cursor, not a sentinel. */
export const COMMON = 32;
export const WRITABLE = 64;
export const ENDLESS = 128;
/** Its reader can start at the back, and still runs each callback at most once per element. */
export const REVERSIBLE = 256;
/** Reading a position again would run a callback again. It matters only with random access. */
export const MAPPED = 512;

/** What every finite random-access view can do. */
export const INDEXED = FORWARD | BIDIRECTIONAL | RANDOM_ACCESS | SIZED | COMMON | REVERSIBLE;
/** What an endless random-access view can do. */
export const UNBOUNDED = FORWARD | BIDIRECTIONAL | RANDOM_ACCESS | ENDLESS;

export function hasAll(flags: number, wanted: number): boolean {
  return (flags & wanted) === wanted;
}

/** The flags that all of `views` have. */
export function shared(views: readonly { flags: number }[]): number {
  let flags = -1;
  for (let at = 0; at < views.length; at++) flags &= views[at].flags;
  return flags;
}

/** Those of `wanted` that any of `views` has. */
export function ofAny(views: readonly { flags: number }[], wanted: number): number {
  let flags = 0;
  for (let at = 0; at < views.length; at++) flags |= views[at].flags;
  return flags & wanted;
}

/**
 * `REVERSIBLE`, if a step that passes `callback` an index can be read from the back. Behind a
 * filter the index is then unknown, so the callback must declare exactly one parameter: a length
 * of 0 may be a rest parameter, which would see the index.
 */
export function reversibleWith(flags: number, callback: { length: number }): number {
  return flags & REVERSIBLE && (flags & RANDOM_ACCESS || callback.length === 1) ? REVERSIBLE : 0;
}

/** Drops `REVERSIBLE` unless there is random access, for steps that count from the front. */
export function countedFromFront(flags: number): number {
  return flags & RANDOM_ACCESS ? flags : flags & ~REVERSIBLE;
}
