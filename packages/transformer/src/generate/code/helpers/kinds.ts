// Helpers that tell what kind of thing a value is.
export const KINDS = {
  /**
   * An array or typed array that `for…of` would read by index too. Each kind has a look-up and a
   * comparison of its own: shared ones cost V8 several nanoseconds a call.
   */
  isArray: `function #isArray(range) {
  return Array.isArray(range) ? range[Symbol.iterator] === Array.prototype[Symbol.iterator] || #isForeign(range)
    : ArrayBuffer.isView(range) && (range[Symbol.iterator] === Int8Array.prototype[Symbol.iterator] || #isForeign(range));
}`,

  /** An array of another realm has that realm's iterator, which is also its `values`. */
  isForeign: `function #isForeign(range) {
  return !(range instanceof Object) && #isIterable(range) && range[Symbol.iterator] === range.values;
}`,

  /** Looking a member up on a string is slow in code that has met many kinds of range. */
  isIterable: `function #isIterable(range) {
  return typeof range === 'string' || (range != null && typeof range[Symbol.iterator] === 'function');
}`,

  /** An iterable that is neither an array nor a view. */
  isPlain: `function #isPlain(range) {
  return !#isArray(range) && #isIterable(range) && !range.isRangefuseView;
}`,

  /** A Map whose keys or values can be read without making its entries. */
  isMap: `function #isMap(range) {
  return range[Symbol.iterator] === Map.prototype.entries;
}`,

  /** Whether a range is a view with this trait. */
  has: `function #has(range, trait) {
  return range != null && !!range.isRangefuseView && range.traits[trait];
}`,

  /** The entries of a plain object. Anything else stays as it is. */
  pairs: `function #pairs(source) {
  return typeof source === 'object' && source && !#isIterable(source) ? Object.entries(source) : source;
}`,

  /** Makes an own property. Assigning is faster, but could run an inherited setter. */
  define: `function #define(object, key, value) {
  if ((typeof key === 'string' || typeof key === 'number') && !(key in object)) object[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}`,
};
