/** An array of another realm has that realm's iterator, which is also its `values`. */
function isForeign(items: unknown[]): boolean {
  if ((items as unknown) instanceof Object) return false;
  return typeof items[Symbol.iterator] === 'function' && items[Symbol.iterator] === items.values;
}

/** Whether it is an array or typed array that `for…of` would read by index too. */
export function isIndexed<T>(range: Iterable<T>): range is T[] {
  const items = range as T[];
  if (Array.isArray(range)) {
    return items[Symbol.iterator] === Array.prototype[Symbol.iterator] || isForeign(items);
  }
  if (!ArrayBuffer.isView(range)) return false;
  return items[Symbol.iterator] === Int8Array.prototype[Symbol.iterator] || isForeign(items);
}
