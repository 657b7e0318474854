// Helpers that open, read and close a range that is not an array.
export const READING = {
  /** For a `for…of` that may meet a typed array, whose iterator throws once it is detached. */
  iterable: `function #iterable(range) {
  let index = 0;
  return Array.isArray(range) || !#isArray(range) ? range
    : { [Symbol.iterator]: () => ({ next: () => ({ done: !(index < range.length), value: range[index++] }) }) };
}`,

  /** Opens a range and closes it. */
  touch: `function #touch(range) {
  if (!#isArray(range)) [] = range;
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
