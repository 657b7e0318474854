import fc from 'fast-check';
import * as r from '../index.js';
import { List, Ring, WritableList } from './containers.js';

/** The tests look at `traits` before they use a member, so the type may allow them all. */
export type AnyView = r.View<number, r.Capability>;

/** A step, beside what it means on a plain array. */
interface Stage {
  name: string;
  step(range: Iterable<number>): Iterable<number>;
  model(items: number[]): number[];
}

interface Source {
  name: string;
  make(items: number[]): Iterable<number>;
}

class Replayed extends r.ForwardView<number> {
  constructor(private readonly items: number[]) {
    super();
  }

  *iterate(): Iterator<number> {
    yield* this.items;
  }
}

export const sources: Source[] = [
  { name: 'array', make: (items) => [...items] },
  { name: 'typed array', make: (items) => Int32Array.from(items) },
  { name: 'ring', make: (items) => new Ring(items) },
  { name: 'list', make: (items) => new List(items) },
  { name: 'writable list', make: (items) => new WritableList(items) },
  { name: 'map values', make: (items) => r.values(new Map(items.entries())) },
  { name: 'stored pairs', make: (items) => r.keys(new WritableList(items.map((x) => [x, 0]))) },
  { name: 'forward view', make: (items) => new Replayed(items) },
  {
    name: 'bounded iota',
    make: (items) =>
      r.take(
        r.map(r.iota(0), (i) => items[i]),
        items.length,
      ),
  },
  { name: 'generator', make: (items) => new Replayed(items).iterate() as Generator<number> },
];

const hash = (group: readonly number[]): number => group.reduce((h, x) => (h * 7 + x) % 31, 1);
const hashed = (groups: Iterable<readonly number[]>): Iterable<number> => r.map(groups, hash);
const upTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i);

function windows(items: number[], size: number): number[] {
  return upTo(items.length - size + 1).map((i) => hash(items.slice(i, i + size)));
}

function cutAt(items: number[], test: (x: number, i: number) => boolean): number {
  const found = items.findIndex((x, i) => !test(x, i));
  return found < 0 ? items.length : found;
}

function runs(items: number[], together: (a: number, b: number) => boolean): number[] {
  const groups: number[][] = [];
  for (const [i, x] of items.entries()) {
    if (i > 0 && together(items[i - 1], x)) groups[groups.length - 1].push(x);
    else groups.push([x]);
  }
  return groups.map(hash);
}

function splitAt(items: number[], mark: number): number[] {
  const groups: number[][] = items.length > 0 ? [[]] : [];
  for (const x of items) {
    if (x === mark) groups.push([]);
    else groups[groups.length - 1].push(x);
  }
  return groups.map(hash);
}

const parity = (x: number): number => x % 2;

/** `String.prototype.split`, except that no text has no parts. */
function splitOnBits(bits: number[], pattern: number[]): number[] {
  const parts = bits.length > 0 ? bits.join('').split(pattern.join('')) : [];
  return parts.map((part) => hash([...part].map(Number)));
}

/** Takes the lesser head each time, whether or not the two are sorted. */
function merged(left: number[], right: number[]): number[] {
  const [a, b, both] = [[...left], [...right], [] as number[]];
  while (a.length > 0 && b.length > 0) both.push((b[0] < a[0] ? b : a).shift() as number);
  return [...both, ...a, ...b];
}

/** A part of a view, cut with cursors. A single-pass range is copied first. */
function cursorsOf(range: Iterable<number>, skip: number) {
  const view = (r.all(range).traits.forward ? r.all(range) : r.owning(range)) as AnyView;
  const last = view.end();
  return { first: r.next(view.begin(), skip, last), last };
}

/** Every adaptor, with `n` for its count and `other` for its second range. */
export function stages(n: number, items: number[], source: Source): Stage[] {
  const other = () => (source.name === 'generator' ? items : source.make(items));
  const size = n + 1;
  const end = (items[0] ?? 9) - 4;
  const test = (x: number): boolean => x % 5 !== n;
  const testAt = (x: number, i: number): boolean => (x + i) % 5 !== n;
  const zipped = (xs: number[]) => xs.slice(0, items.length).map((x, i) => hash([x, items[i]]));
  const pairs = (v: Iterable<number>) => r.map(v, (x): [number, number] => [x + 1, x + 2]);
  const stage = (name: string, step: Stage['step'], model: Stage['model']) => ({
    name,
    step,
    model,
  });
  const same = (xs: number[]): number[] => xs;
  // biome-ignore format: one stage a line
  return [
    stage('map', r.map((x: number) => x + n), (xs) => xs.map((x) => x + n)),
    stage('map by index', r.map((x: number, i) => x + i), (xs) => xs.map((x, i) => x + i)),
    stage('filter', r.filter(test), (xs) => xs.filter(test)),
    stage('filter by index', r.filter(testAt), (xs) => xs.filter(testAt)),
    stage('tap', r.tap(test), same),
    stage('scan', r.scan((t, x: number) => t + x, n), (xs) => xs.map((_, i) => xs.slice(0, i + 1).reduce((t, x) => t + x, n))),
    stage('distinct', r.distinct(), (xs) => [...new Set(xs)]),
    stage('distinct by key', r.distinct((x: number) => x % 3), (xs) => xs.filter((x, i) => xs.findIndex((y) => y % 3 === x % 3) === i)),
    stage('enumerate', (v) => hashed(r.enumerate(v)), (xs) => xs.map((x, i) => hash([i, x]))),
    stage('keys', (v) => r.keys(pairs(v)), (xs) => xs.map((x) => x + 1)),
    stage('values', (v) => r.values(pairs(v)), (xs) => xs.map((x) => x + 2)),
    stage('elements', (v) => r.elements(pairs(v), n % 2), (xs) => xs.map((x) => x + 1 + (n % 2))),
    stage('take', r.take(n * 2), (xs) => xs.slice(0, n * 2)),
    stage('drop', r.drop(n), (xs) => xs.slice(n)),
    stage('takeWhile', r.takeWhile(testAt), (xs) => xs.slice(0, cutAt(xs, testAt))),
    stage('dropWhile', r.dropWhile(testAt), (xs) => xs.slice(cutAt(xs, testAt))),
    stage('stride', r.stride(size), (xs) => xs.filter((_, i) => i % size === 0)),
    stage('reverse', r.reverse(), (xs) => [...xs].reverse()),
    stage('flatMap', r.flatMap((x: number) => r.iota(0, x % 3)), (xs) => xs.flatMap((x) => upTo(x % 3))),
    stage('flatten', (v) => r.flatten(pairs(v)), (xs) => xs.flatMap((x) => [x + 1, x + 2])),
    stage('flattenWith', (v) => r.flattenWith(r.map(v, (x) => [x]), other()), (xs) => xs.flatMap((x, i) => (i ? [...items, x] : [x]))),
    stage('concat', (v) => r.concat(other(), v), (xs) => [...items, ...xs]),
    stage('concatWith', (v) => r.concatWith([], other())(v), (xs) => [...xs, ...items]),
    stage('zip', (v) => hashed(r.zip(v, r.iota(n))), (xs) => xs.map((x, i) => hash([x, n + i]))),
    stage('zipWith', (v) => hashed(r.zipWith(other())(v)), zipped),
    stage('cartesianProduct', (v) => hashed(r.cartesianProduct(v, other())), (xs) => xs.flatMap((x) => items.map((y) => hash([x, y])))),
    stage('chunk', (v) => hashed(r.chunk(v, size)), (xs) => upTo(Math.ceil(xs.length / size)).map((i) => hash(xs.slice(i * size, (i + 1) * size)))),
    stage('chunkBy', (v) => hashed(r.chunkBy(v, (a, b) => a < b + n)), (xs) => runs(xs, (a, b) => a < b + n)),
    stage('slide', (v) => hashed(r.slide(v, size)), (xs) => windows(xs, size)),
    stage('adjacent', (v) => hashed(r.adjacent(v, 3)), (xs) => windows(xs, 3)),
    stage('pairwise', (v) => hashed(r.pairwise(v)), (xs) => windows(xs, 2)),
    stage('split', (v) => hashed(r.split(v, n)), (xs) => splitAt(xs, n)),
    stage('flatten of any ranges', (v) => r.flatten(r.map(v, (x) => source.make(upTo(x % 3)))), (xs) => xs.flatMap((x) => upTo(x % 3))),
    stage('flattenWith of any ranges', (v) => r.flattenWith(r.map(v, (x) => source.make(upTo(x % 3))), other()), (xs) => xs.flatMap((x, i) => [...(i ? items : []), ...upTo(x % 3)])),
    stage('endless cartesianProduct', (v) => hashed(r.take(r.cartesianProduct(r.iota(0), v), size)), (xs) => upTo(xs.length && size).map((i) => hash([Math.floor(i / xs.length), xs[i % xs.length]]))),
    stage('compact', r.compact(), (xs) => xs.filter(Boolean)),
    stage('filterMap', r.filterMap((x: number) => (test(x) ? x % 4 : null)), (xs) => xs.filter(test).map((x) => x % 4)),
    stage('filterMap by index', r.filterMap((x: number, i) => (testAt(x, i) ? x : undefined)), (xs) => xs.filter(testAt)),
    stage('entries', (v) => hashed(r.entries(pairs(v))), (xs) => xs.map((x) => hash([x + 1, x + 2]))),
    stage('mapValues', (v) => hashed(r.mapValues(pairs(v), (value, key) => value * key)), (xs) => xs.map((x) => hash([x + 1, (x + 2) * (x + 1)]))),
    stage('slice', r.slice(n - 2, end), (xs) => xs.slice(n - 2, end)),
    stage('slice to the end', r.slice(n - 2), (xs) => xs.slice(n - 2)),
    stage('takeLast', r.takeLast(n), (xs) => xs.filter((_, i) => i >= xs.length - n)),
    stage('dropLast', r.dropLast(n), (xs) => xs.filter((_, i) => i < xs.length - n)),
    stage('union', (v) => r.union(v, other()), (xs) => [...new Set([...xs, ...items])]),
    stage('intersection', (v) => r.intersection(v, other()), (xs) => [...new Set(xs)].filter((x) => items.includes(x))),
    stage('difference', (v) => r.difference(v, other()), (xs) => xs.filter((x) => !items.includes(x))),
    stage('transform', r.transform((x: number) => x + n), (xs) => xs.map((x) => x + n)),
    stage('flat', (v) => r.flat(r.map(v, (x) => (test(x) ? x : [x, n]))), (xs) => xs.flatMap((x) => (test(x) ? x : [x, n]))),
    stage('dedupe', r.dedupe(), (xs) => xs.filter((x, i) => x !== xs[i - 1])),
    stage('dedupe by key', r.dedupe((x: number, i) => (x + i) >> 2), (xs) => xs.filter((x, i) => i === 0 || (x + i) >> 2 !== (xs[i - 1] + i - 1) >> 2)),
    stage('mergeSorted', (v) => r.mergeSorted(v, other()), (xs) => merged(xs, items)),
    stage('intersperse', r.intersperse(n), (xs) => xs.flatMap((x) => [n, x]).slice(1)),
    stage('splitOn', (v) => hashed(r.splitOn(r.map(v, parity), r.map(other(), parity))), (xs) => splitOnBits(xs.map(parity), items.map(parity))),
    stage('cycle', (v) => r.take(r.cycle(v), n * 4), (xs) => upTo(xs.length && n * 4).map((i) => xs[i % xs.length])),
    stage('zipLongest', (v) => r.map(r.zipLongest(v, other()), ([x = 11, y = 12]) => hash([x, y])), (xs) => upTo(Math.max(xs.length, items.length)).map((i) => hash([xs[i] ?? 11, items[i] ?? 12]))),
    stage('all', r.all, same),
    stage('ref', r.ref, same),
    stage('owning', r.owning, same),
    stage('common', r.common(), same),
    stage('asConst', r.asConst(), same),
    stage('subrange to the end', (v) => { const { first, last } = cursorsOf(v, n); return r.subrange(first, last); }, (xs) => xs.slice(n)),
    stage('subrange', (v) => { const { first, last } = cursorsOf(v, 1); return r.subrange(first, r.next(first, size, last)); }, (xs) => xs.slice(1, 1 + size)),
    stage('counted', (v) => { const { first, last } = cursorsOf(v, 1); return r.counted(first, Math.min(size, r.distance(first, last))); }, (xs) => xs.slice(1, 1 + size)),
  ];
}

export interface Pipeline {
  /** Builds the view afresh, since its source may be single-pass. */
  make(): AnyView;
  expected: number[];
}

const numbers = (maxLength: number) => fc.array(fc.nat(9), { maxLength });
const stageOf = (names: string[]): fc.Arbitrary<Stage> =>
  fc
    .tuple(fc.constantFrom(...names), fc.nat(4), numbers(3), fc.constantFrom(...sources))
    .map(([name, n, items, source]) => ({
      ...(stages(n, items, source).find((stage) => stage.name === name) as Stage),
      name: `${name}(${n}, ${source.name} [${items}])`,
    }));

export const stageNames = stages(0, [], sources[0]).map((stage) => stage.name);

/** Pipelines with the stage `name` between a few random others. */
export function pipelinesThrough(name: string): fc.Arbitrary<Pipeline> {
  const others = fc.array(stageOf(stageNames), { maxLength: 2 });
  return fc
    .tuple(fc.constantFrom(...sources), numbers(10), others, stageOf([name]), others)
    .map(([source, items, before, stage, after]) => {
      const chain = [...before, stage, ...after];
      return {
        make: () => r.all(chain.reduce((v, { step }) => step(v), source.make(items))) as AnyView,
        expected: chain.reduce((xs, { model }) => model(xs), items),
        toString: () =>
          [`${source.name} [${items}]`, ...chain.map((each) => each.name)].join(' | '),
      };
    });
}
