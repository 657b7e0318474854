// Published libraries contain what a released transformer emitted, so that must run on every later
// runtime. Each `released/*.fused.js` is the output of the first or the second release for the file
// beside it. Never write them again.
import * as R from '@rangefuse/runtime';
import { describe, expect, test } from 'vitest';
import { restart, WORLD } from './fuzz/world.js';

const { generator, indexedView, iterable, linkedView, forwardView, pass } = WORLD;
const ITEMS = [3, 1, 4, 1, 5];
const logged = (range) => R.map(range, (x) => pass('map', x));

/** Between them, they have each trait that fused code asks for, and lack it. */
const RANGES = {
  array: () => ITEMS,
  generator: () => generator('source', ITEMS),
  'a view of an array': () => R.all(ITEMS),
  'a mapped array': () => logged(ITEMS),
  'a filtered array': () => R.filter(ITEMS, (x) => pass('filter', x) > 1),
  'a mapped iterator': () => logged(iterable('source', ITEMS, 'none')),
  'an iterator that fails to close': () => logged(iterable('source', ITEMS, 'return throws')),
  'a zip that holds an iterator': () => R.zip(ITEMS, generator('source', ITEMS)),
  'a view that opens iterators late': () => R.flatMap([1, 2], (tag) => generator(tag, [tag, 0])),
  'an endless view': () => logged(R.iota(0)),
  'an empty view': () => R.empty(),
  'a ForwardView': () => forwardView('source', ITEMS, 'none'),
  'a BidirectionalView': () => linkedView('source', ITEMS),
  'an IndexedView': () => indexedView('source', ITEMS),
};

const ODD_VALUES = {
  null: () => null,
  undefined: () => undefined,
  zero: () => 0,
  'a negative number': () => -1,
  NaN: () => NaN,
  'a string': () => 'a',
  'an array': () => [[1, 2]],
  'an endless view': RANGES['an endless view'],
};

const SAMPLES = {
  views: RANGES,
  refusals: ODD_VALUES,
  handovers: { ...RANGES, 'a function': () => (a, b) => a - b },
};

/** The inputs for which the runtime has been corrected since. Released code has its own answer inlined. */
const CORRECTED = {
  rangeOfTerminal: ['a string', 'an array'],
  rangeOfPairs: ['a string', 'an endless view'],
  separator: ['undefined'],
  stepOfPipe: ['undefined'],
  stepOfCompose: ['undefined'],
};

function eventsOf(chain, makeArgument): string[] {
  const trace = restart();
  trace.outcome(() => {
    const result = chain(makeArgument());
    return typeof result === 'function' ? result(ITEMS) : result;
  });
  return trace.events;
}

const OUTPUTS = Object.keys(SAMPLES).flatMap((sample) => [
  [sample, sample],
  [sample, `${sample}.second`],
]);

for (const [sample, output] of OUTPUTS) {
  const inputs = SAMPLES[sample];
  const written = await import(`./released/${sample}.js`);
  const fused = await import(`./released/${output}.fused.js`);

  describe(`released code in ${output}`, () => {
    test.each(Object.keys(written))('%s behaves as the chain does on the runtime', (name) => {
      const endings: string[] = [];
      for (const [input, make] of Object.entries(inputs)) {
        if (CORRECTED[name]?.includes(input)) continue;
        const expected = eventsOf(written[name], make);
        expect(eventsOf(fused[name], make), input).toEqual(expected);
        endings.push(expected.at(-1).split('(')[0]);
      }
      expect(endings).toContain(sample === 'refusals' ? 'threw' : 'returned');
    });
  });
}
