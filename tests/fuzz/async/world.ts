// What an async program can see. Each source and callback notes its events in `events`.

export function createWorld() {
  const events: string[] = [];
  const show = (value) =>
    JSON.stringify(value, (_, it) => {
      if (it instanceof Map || it instanceof Set) return [it.constructor.name, ...it];
      if (typeof it?.then === 'function') return 'a thenable';
      if (typeof it === 'function') return 'a function';
      return it === undefined || typeof it === 'number' ? String(it) : it;
    });
  const log = (...parts) => void events.push(parts.map(show).join(' '));
  const fail = (tag) => {
    throw new Error(`planted in ${tag}`);
  };

  /** `fault` names the member that fails, and for `next` the call, as in `next 2`. */
  function iteratorOf(tag, items, fault, wrap) {
    let at = 0;
    log(tag, 'open');
    if (fault === 'open') fail(tag);
    const step = (member, result) => {
      log(tag, member);
      if (fault === `throws ${member}`) fail(tag);
      return wrap(() => (fault === member ? fail(tag) : result), `${member} done`);
    };
    const iterator = {
      next: () => step(`next ${at}`, { done: at >= items.length, value: items[at++] }),
      return: () => step('return', fault === 'no result' ? 1 : { done: true }),
    };
    return fault === 'no return' ? { next: iterator.next } : iterator;
  }

  /** A thenable that fails only when it is awaited, so that no rejection is left unhandled. */
  const failing = (tag) => ({
    // biome-ignore lint/suspicious/noThenProperty: it is meant to be awaited
    then: (_, reject) => reject(new Error(`planted in ${tag}`)),
  });

  /** A program need not await it. */
  function later(value) {
    const promise = Promise.resolve(value);
    promise.catch(() => undefined);
    return promise;
  }

  return {
    events,
    log,
    failing,
    later,
    asyncSource: (tag, items, fault) => ({
      [Symbol.asyncIterator]: () =>
        iteratorOf(tag, items, fault, async (give, done) => {
          await 0;
          // A loop that did not wait for its close would put its next event before this one.
          log(tag, done);
          return give();
        }),
    }),
    syncSource: (tag, items, fault) => ({
      [Symbol.iterator]: () => iteratorOf(tag, items, fault, (give) => give()),
    }),
    async *generator(tag, items) {
      try {
        for (const item of items) {
          log(tag, 'yields');
          yield item;
        }
      } finally {
        log(tag, 'ends');
      }
    },
    /** The result of a callback, given at once, as a promise, as either, or not at all. */
    give(tag, manner, result, ...args) {
      log(tag, ...args);
      const calls = events.filter((event) => event.startsWith(`"${tag}"`)).length;
      if (manner === 'throws' && calls === 2) fail(tag);
      if (manner === 'rejects' && calls === 2) return failing(tag);
      const isLate = manner === 'promise' || (manner === 'sometimes' && calls % 2 === 0);
      return isLate ? later(result) : result;
    },
  };
}
