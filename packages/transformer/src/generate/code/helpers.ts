// Functions that the fused code of a file shares. A file gets those that it uses, so that it needs
// no further import. `#name` stands for a helper. Each does what its twin in the runtime does.

const KINDS = {
  isArray: `function #isArray(range) {
  return Array.isArray(range)
    ? range[Symbol.iterator] === Array.prototype[Symbol.iterator] || #isForeign(range)
    : ArrayBuffer.isView(range) && 'length' in range &&
      (range[Symbol.iterator] === Int8Array.prototype[Symbol.iterator] || #isForeign(range));
}`,

  /** An array of another realm. */
  isForeign: `function #isForeign(range) {
  return !(range instanceof Object) && range[Symbol.iterator] === range.values;
}`,

  /** A Map whose keys or values can be read without making its entries. */
  isMap: `function #isMap(range, method) {
  return range instanceof Map && range[Symbol.iterator] === Map.prototype.entries &&
    range[method] === Map.prototype[method];
}`,

  /** Whether a range is a view with this trait. */
  has: `function #has(range, trait) {
  return range != null && !!range.isRangefuseView && range.traits[trait];
}`,
};

const CHECKS = {
  refuse: `function #refuse(name, argument, expected, value, Kind = TypeError) {
  const type = typeof value;
  const received = type === 'function' ? 'a function'
    : type === 'string' ? JSON.stringify(value)
    : type === 'object' && value ? (Array.isArray(value) ? 'an array' : 'an object')
    : String(value) + (type === 'bigint' ? 'n' : '');
  throw new Kind(\`\${name}: \${argument} must be \${expected}, received \${received}\`);
}`,

  range: `function #range(range, name, argument = 'range') {
  if (range != null && typeof range[Symbol.iterator] === 'function' || #isArray(range)) return range;
  #refuse(name, argument, 'iterable', range);
}`,

  bounded: `function #bounded(isEndless, name) {
  if (isEndless) throw new RangeError(name + ': range must be finite, received an endless view; use take first');
}`,

  /** The two above, for the first function of a chain and for the one that needs its end. */
  finite: `function #finite(range, first, last) {
  #bounded(#range(range, first).isRangefuseView && range.traits.endless, last);
  return range;
}`,

  typed: `function #typed(value, type, name, argument) {
  return typeof value === type ? value : #refuse(name, argument, 'a ' + type, value);
}`,

  whole: `function #whole(value, least, name, argument) {
  const count = Math.trunc(#typed(value, 'number', name, argument)) + 0;
  return count >= least ? count : #refuse(name, argument, 'at least ' + least, value, RangeError);
}`,

  /** The number of elements of an iota. */
  span: `function #span(start, end) {
  if (!Number.isFinite(#typed(start, 'number', 'iota', 'start'))) #refuse('iota', 'start', 'finite', start, RangeError);
  if (Number.isNaN(#typed(end, 'number', 'iota', 'end'))) #refuse('iota', 'end', 'a number', end, RangeError);
  return end > start ? Math.ceil(end - start) : 0;
}`,
};

const READING = {
  /** For a `for…of` that may meet a typed array, whose iterator throws once it is detached. */
  iterable: `function #iterable(range) {
  if (range instanceof Array || !#isArray(range)) return range;
  let index = 0;
  const next = () => index < range.length ? { done: false, value: range[index++] } : { done: true };
  return { [Symbol.iterator]: () => ({ next }) };
}`,

  /** Opens a range and closes it. */
  touch: `function #touch(range) {
  [] = range;
}`,

  /** Starts to read a range on demand, and puts what must be closed into the array `held`. */
  open: `function #open(range, free, held) {
  held.length = 0;
  const add = (resource) => (held.push(resource), resource);
  if (range.isRangefuseView) return { read: range.reader(free, { add }), end: Symbol.for('rangefuse.end') };
  const check = (result) => {
    if ((typeof result === 'object' && result !== null) || typeof result === 'function') return result;
    throw new TypeError('Iterator result ' + String(result) + ' is not an object');
  };
  const iterator = range[Symbol.iterator]();
  if (Object(iterator) !== iterator) throw new TypeError('Result of the Symbol.iterator method is not an object');
  const next = iterator.next;
  let open = true;
  const end = add({
    close() {
      if (!open) return;
      open = false;
      const close = iterator.return;
      if (close != null) check(close.call(iterator));
    },
  });
  const read = () => {
    open = false;
    const result = check(next.call(iterator));
    if (result.done) return end;
    const value = result.value;
    open = true;
    return value;
  };
  return { read, end };
}`,

  /** Closes all that a list, or a list of lists, holds, and then throws the first error. */
  close: `function #close(held) {
  const errors = [];
  for (const member of held) {
    try {
      Array.isArray(member) ? #close(member) : member.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}`,

  /** A loop over this runs once. However it is left, it closes as `for…of` closes an iterator. */
  closing: `function* #closing(held) {
  try {
    yield;
  } finally {
    #close(held);
  }
}`,
};

export const HELPERS = { ...KINDS, ...CHECKS, ...READING };

export type Helper = keyof typeof HELPERS;
