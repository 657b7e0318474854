// The free names of a generated program: what it logs with, and sources that log how they are read.
import { BidirectionalView, ForwardView, IndexedView } from '@rangefuse/runtime';
import { exoticWorld } from './exotic.js';
import { Trace } from './trace.js';

/** What a run makes of each source whose kind the text of the program does not show. */
export const SOURCES = ['as written', 'array', 'Set', 'generator', 'view', 'typed array'] as const;
export type Sources = (typeof SOURCES)[number];

let trace = new Trace();
let sources: Sources = 'as written';

const log = (tag, ...values) => trace.log(tag, ...values);

export const QUIRKS = [
  'none',
  'open throws',
  'open gives 1',
  'next throws',
  'next gives 1',
  'value throws',
  'resumes',
  'endless',
  'no return',
  'null return',
  'return throws',
  'return gives 1',
];

function iteratorOf(tag, items, quirk) {
  log(`open ${tag}`);
  if (quirk === 'open throws') throw new Error(`open ${tag}`);
  if (quirk === 'open gives 1') return 1;
  let position = 0;
  const iterator = {
    next(...args) {
      log(`next ${tag}`, this === iterator, ...args);
      const at = position++;
      if (at === items.length - 1 && quirk === 'next throws') throw new Error(`next ${tag}`);
      if (at === items.length - 1 && quirk === 'next gives 1') return 1;
      const done = quirk === 'resumes' ? at % 4 === 2 : quirk !== 'endless' && at >= items.length;
      return {
        done,
        get value() {
          if (done) log(`value after the end ${tag}`);
          if (at === 1 && quirk === 'value throws') throw new Error(`value ${tag}`);
          return items[at % items.length];
        },
      };
    },
    return(...args) {
      log(`return ${tag}`, this === iterator, ...args);
      if (quirk === 'return throws') throw new Error(`return ${tag}`);
      return quirk === 'return gives 1' ? 1 : {};
    },
  };
  if (quirk === 'no return') iterator.return = undefined;
  if (quirk === 'null return') iterator.return = null;
  return iterator;
}

class Forward extends ForwardView {
  constructor(
    private readonly tag,
    private readonly items,
    private readonly quirk,
  ) {
    super();
  }
  iterate() {
    return iteratorOf(this.tag, this.items, this.quirk);
  }
}

class Indexed extends IndexedView {
  constructor(
    private readonly tag,
    private readonly items,
  ) {
    super();
  }
  size() {
    return this.items.length;
  }
  read(index) {
    log(`read ${this.tag}`, index);
    return this.items[index];
  }
}

class Linked extends BidirectionalView {
  constructor(
    private readonly tag,
    private readonly items,
  ) {
    super();
  }
  node(index) {
    log(`node ${this.tag}`, index);
    return index >= 0 && index < this.items.length ? index : null;
  }
  firstNode() {
    return this.node(0);
  }
  lastNode() {
    return this.node(this.items.length - 1);
  }
  nextNode(node) {
    return this.node(node + 1);
  }
  previousNode(node) {
    return this.node(node - 1);
  }
  read(node) {
    return this.items[node];
  }
}

function* generator(tag, items) {
  try {
    for (const item of items) {
      log(`yield ${tag}`);
      yield item;
    }
  } finally {
    log(`finally ${tag}`);
  }
}

const OTHER_KINDS = {
  array: (_tag, items) => items,
  Set: (_tag, items) => new Set(items),
  generator,
  view: (tag, items) => new Indexed(tag, items),
  'typed array': (_tag, items) =>
    items.every((item) => typeof item === 'number') ? Float64Array.from(items) : items,
};

/** Lets the run decide whether `make` is used, or the same items become another kind of source. */
function varying(make: (tag, items, quirk?) => unknown) {
  return (tag, items, quirk?) => {
    trace.varies = true;
    const isKept = sources === 'as written' || !Array.isArray(items);
    return isKept ? make(tag, items, quirk) : OTHER_KINDS[sources](tag, items);
  };
}

const exotic = exoticWorld(log);

/** Every module that a program imports, but for the runtime. */
export const DEPENDENCY = Object.freeze({ __esModule: true, default: 6, value: 7 });

export const WORLD = {
  ...exotic,
  oddArray: varying(exotic.oddArray),
  log,
  /** Logs a value on its way. */
  pass(tag, value) {
    log(tag, value);
    return value;
  },
  /** Throws now and then. */
  risk(tag) {
    if (log(tag) === 0) throw new RangeError(`risk ${tag}`);
  },
  /** A count from 0 to 3 for any value. */
  small: (value) => (Number.isInteger(value) ? Math.abs(value) % 4 : 2),
  /** Changes a tuple or group, which shows if it is shared. */
  poke(value) {
    if (Array.isArray(value)) value[0] = log('poke');
  },
  /** Holds a closure, to be called when the program has ended. */
  keep: (closure) => trace.closures.push(closure),
  /** Has the outcome of a promise recorded. */
  later(promise) {
    trace.follow(promise, 'fulfilled', 'rejected');
    return 1;
  },
  disposable: (tag) => ({ [Symbol.dispose]: () => log(`dispose ${tag}`) }),
  /** An object that logs when it is converted. */
  boxed: (tag) => ({ [Symbol.toPrimitive]: (hint) => log(`convert ${tag}`, hint) }),
  /** The array itself, in the run whose sources are as written. */
  varied(tag, items) {
    log(`make ${tag}`);
    return varying(() => items)(tag, items);
  },
  /** An array that logs the reads of its elements. */
  watched: varying(
    (tag, items) =>
      new Proxy(items, {
        get(target, key) {
          if (typeof key === 'string' && /^\d/.test(key)) log(`get ${tag}`, key);
          return target[key];
        },
      }),
  ),
  iterable: varying((tag, items, quirk) => ({
    [Symbol.iterator]: () => iteratorOf(tag, items, quirk),
  })),
  generator: varying(generator),
  forwardView: varying((tag, items, quirk) => new Forward(tag, items, quirk)),
  indexedView: varying((tag, items) => new Indexed(tag, items)),
  linkedView: varying((tag, items) => new Linked(tag, items)),
};

/** Starts the trace of another run. */
export function restart(kind: Sources = 'as written'): Trace {
  sources = kind;
  trace = new Trace();
  return trace;
}
