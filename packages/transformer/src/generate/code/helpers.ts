// Functions that fused code shares within a file. They mirror the runtime's `readIterable` and
// `Scope`. Only ranges that are not arrays reach them.

export type Helper = 'open' | 'close';

/** The parameters and body of each. */
export const HELPERS: Record<Helper, string> = {
  /** Starts to read a range, and adds what must be closed to the array `held`. */
  open: `(range, isView, free, held) {
  const add = (resource) => (held.push(resource), resource);
  if (isView) return { read: range.reader(free, { add }), end: Symbol.for('rangefuse.end') };
  const check = (result) => {
    if ((typeof result === 'object' && result !== null) || typeof result === 'function') return result;
    throw new TypeError('Iterator result ' + String(result) + ' is not an object');
  };
  const iterator = range[Symbol.iterator]();
  if (Object(iterator) !== iterator) {
    throw new TypeError('Result of the Symbol.iterator method is not an object');
  }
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

  /** Closes all, and throws the first error unless the traversal has failed already. */
  close: `(failed, ...lists) {
  let first = null;
  for (const held of lists) {
    if (held === null) continue;
    for (const resource of held.splice(0)) {
      try {
        resource.close();
      } catch (error) {
        first = first || { error };
      }
    }
  }
  if (first !== null && !failed) throw first.error;
}`,
};
