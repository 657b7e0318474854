// Free names of a generated program that make data: odd arrays, Maps, objects, dates, promises, and
// long series.
import { runInNewContext } from 'node:vm';
import { randomOf } from './choices.js';

const FOREIGN = runInNewContext('({ Array, Int8Array, Date, Map })');

/** What the elements of a series are, by a number from 0 to 99 and their position. */
const ELEMENTS = {
  integers: (n) => n,
  ties: (n) => n % 4,
  fractions: (n) => (n - 50) / 8,
  ascending: (_n, at) => at,
  descending: (_n, at) => -at,
  'ascending with ties': (_n, at) => at >> 2,
  'descending with ties': (_n, at) => -(at >> 2),
  'nearly ascending': (n, at) => (n < 4 ? n : at),
  'rising and falling': (_n, at) => Math.abs(20 - (at % 40)),
  words: (n) => ['b', 'a', 'B', '', 'ab', '10', '9', '__proto__', '😀', '\uffff'][n % 10],
  gaps: (n) => (n % 3 ? n : [undefined, NaN, null, -0, 0, Infinity, -Infinity][n % 7]),
  mixed: (n) => [1, '1', 1n, true, -0, 0, NaN, 2 ** 32, -1, 1.5, null, undefined, 'a', 60][n % 14],
  dates: (n) => new Date(n % 9 === 0 ? NaN : n % 7),
};

export const SERIES = Object.keys(ELEMENTS);

export function exoticWorld(log: (tag: string, ...values: unknown[]) => number) {
  /** Differs from reading by index in order, in length and in its events. */
  const backwards = (tag) =>
    function* () {
      try {
        for (let at = this.length - 1; at > 0; at--) {
          log(`own iterator ${tag}`);
          yield this[at];
        }
      } finally {
        log(`own iterator ends ${tag}`);
      }
    };
  const iterating = (tag, Base) => {
    class Sub extends Base {}
    Sub.prototype[Symbol.iterator] = backwards(tag);
    return Sub;
  };
  const numbers = (items) => items.map((item) => (typeof item === 'number' ? item : 0));
  const arrays = {
    subclass: (_tag, items) => class extends Array {}.from(items),
    'iterating subclass': (tag, items) => iterating(tag, Array).from(items),
    'iterating instance': (tag, items) =>
      Object.assign(items, { [Symbol.iterator]: backwards(tag) }),
    'iterating typed': (tag, items) => iterating(tag, Int8Array).from(numbers(items)),
    foreign: (_tag, items) => FOREIGN.Array.from(items),
    orphan: (_tag, items) => Object.setPrototypeOf(items, null),
    'foreign typed': (_tag, items) => FOREIGN.Int8Array.from(numbers(items)),
    'foreign iterating': (tag, items) => iterating(tag, FOREIGN.Array).from(items),
  };
  const maps = {
    subclass: (_tag, pairs) => new (class extends Map {})(pairs),
    'own parts'(tag, pairs) {
      const part = { get: () => log(tag) };
      return Object.defineProperties(new Map(pairs), { keys: part, values: part });
    },
    'own iterator': (_tag, pairs) =>
      Object.assign(new Map(pairs), { [Symbol.iterator]: () => pairs.toReversed().values() }),
    foreign: (_tag, pairs) => new FOREIGN.Map(pairs),
  };
  class Lying extends Date {
    getTime = () => log('getTime');
    [Symbol.toPrimitive] = () => log('convert date');
  }
  const clock = new Date(0);
  const dates = {
    plain: (time) => new Date(time === 5 ? NaN : time),
    foreign: (time) => new FOREIGN.Date(time),
    lying: (time) => new Lying(time),
    reused(time) {
      clock.setTime(time);
      return clock;
    },
  };
  const stream = (tag, items) => ({
    [Symbol.asyncIterator]() {
      log(`open async ${tag}`);
      return items.values();
    },
  });
  const promises = {
    promise: (_tag, items) => Promise.resolve(items),
    // biome-ignore lint/suspicious/noThenProperty: it stands for the promise of a library
    thenable: (_tag, items) => Object.create({ then: (resolve) => resolve(items) }),
    'async iterable': stream,
    'also iterable': (tag, items) => ({
      ...stream(tag, items),
      [Symbol.iterator]: () => items.values(),
    }),
  };
  const series = (length, kind, seed) => {
    const random = randomOf(seed);
    return Array.from({ length }, (_, at) => ELEMENTS[kind](Math.floor(random() * 100), at));
  };
  return {
    oddArray: (tag, items, kind) => arrays[kind](tag, items),
    oddMap: (tag, pairs, kind) => maps[kind](tag, pairs),
    unawaited: (tag, items, kind) => promises[kind](tag, items),
    dated: (time, kind) => dates[kind](time),
    /** An object that logs how its properties are listed and read. */
    watchedObject: (tag, object) =>
      new Proxy(object, {
        ownKeys(target) {
          log(`keys ${tag}`);
          return Reflect.ownKeys(target);
        },
        get(target, key) {
          if (Object.hasOwn(target, key)) log(`get ${tag}`, key);
          return target[key];
        },
      }),
    /** A typed array whose length follows that of its buffer. */
    resizable(items) {
      const array = new Int8Array(new ArrayBuffer(items.length, { maxByteLength: 16 }));
      array.set(items);
      return array;
    },
    /** Gives `list` another length, if it can have one. */
    resize(list, length) {
      if (Array.isArray(list)) list.length = length;
      else if (list.buffer.resizable) list.buffer.resize(length);
    },
    symbol: Symbol('symbol'),
    series,
    /** Records whose `id` shows where they came from. */
    records: (length, kind, seed) =>
      series(length, kind, seed).map((key, id) => ({ id, key, group: id % 3 })),
  };
}

export const ODD_ARRAYS = [
  'iterating subclass',
  'foreign',
  'subclass',
  'iterating instance',
  'iterating typed',
  'foreign typed',
  'foreign iterating',
  'orphan',
];

export const ODD_MAPS = ['own parts', 'own iterator', 'subclass', 'foreign'];

export const UNAWAITED = ['promise', 'async iterable', 'thenable', 'also iterable'];

export const DATES = ['plain', 'reused', 'foreign', 'lying'];
