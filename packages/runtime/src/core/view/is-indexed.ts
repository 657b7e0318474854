/** Whether it is an array or typed array that `for…of` would read by index too. */
export function isIndexed<T>(range: Iterable<T>): range is T[] {
  const items = range as T[];
  // Each kind has a look-up of its own, since one that has seen over four layouts is slow.
  const iterator = Array.isArray(range)
    ? items[Symbol.iterator]
    : ArrayBuffer.isView(range) && items[Symbol.iterator];
  if (!iterator) return false;
  return (
    iterator === Array.prototype[Symbol.iterator] ||
    iterator === Int8Array.prototype[Symbol.iterator] ||
    // An array of another realm has that realm's iterator, which is also its `values`.
    (!(range instanceof Object) && iterator === items.values)
  );
}
