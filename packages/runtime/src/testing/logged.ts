/** A single-pass range that writes to `log` when it is opened, read to an element, or closed. */
export function logged<T>(items: T[], log: string[], name = ''): Iterable<T> {
  return {
    [Symbol.iterator]() {
      log.push(`open${name}`);
      let position = 0;
      return {
        next() {
          if (position >= items.length) return { done: true, value: undefined };
          log.push(`read${name} ${items[position]}`);
          return { done: false, value: items[position++] };
        },
        return() {
          log.push(`close${name}`);
          return { done: true, value: undefined };
        },
      };
    },
  };
}
