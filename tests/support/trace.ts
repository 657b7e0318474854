/** An iterable that reports each use of its protocol, and can be told to fail. */
class Watched {
  constructor(report, items, faults = {}) {
    Object.assign(this, { report, items, faults });
  }

  [Symbol.iterator]() {
    const { report, items, faults } = this;
    report('open');
    let position = -1;
    const iterator = {
      next() {
        report('next', ++position === faults.failNext);
        return { done: position >= items.length, value: items[position] };
      },
    };
    if (faults.noReturn) return iterator;
    iterator.return = () => {
      report('return', faults.failReturn);
      return { done: true };
    };
    return iterator;
  }
}

/** Calls `pipeline(source, log)`, and gives its value or error with the events that it caused. */
export function trace(pipeline) {
  const outcome = { events: [] };
  function log(...words) {
    outcome.events.push(words.join(' '));
  }
  const source = (name, items, faults) =>
    new Watched(
      (event, fails) => {
        log(name, event);
        if (fails) throw new Error(`${name} ${event}`);
      },
      items,
      faults,
    );
  try {
    outcome.value = pipeline(source, log) ?? null;
  } catch (error) {
    outcome.error = error.message;
  }
  return outcome;
}
