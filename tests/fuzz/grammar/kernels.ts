// Chains of numbers over arrays and strings, whose callbacks call nothing. Only these get the
// fastest loops, which hold several copies of their body. The variable `k` sums up every call.
import type { Context } from './context.js';

const DATA = `let k = 1;
const xs = [3, 1, 4, 1, 5, 9, 2], ys = Int8Array.of(2, 7, 1), text = 'a😀\\udc00b\\ud800';
const rows = [[1, 2], new Set([3]), [], xs, ys];`;

/** An expression that gives a number, and leaves a trace of `values` in `k`. */
function mixed(at: Context, values: string): string {
  const hash = `k = (k * 3 + (${values} | 0)) % 97`;
  if (!at.choices.chance(0.12)) return `(${hash})`;
  return `(${at.choices.pick(['xs.length = k % 8', 'xs[k % 9] = k'])}, ${hash})`;
}

function numbers(at: Context, depth: number): string {
  const { choices } = at;
  const call = (name: string, ...args: string[]): string => at.call(name, ...args);
  const inner = (): string => numbers(at, depth - 1);
  const small = (): string => choices.pick(['2', '1', '3', '6', 'k % 3 + 1']);
  const paired = (range: string): string =>
    call('map', range, `([a, b]) => ${mixed(at, 'a * 2 + b')}`);
  const one = (): string =>
    choices.pick([`(x) => ${mixed(at, 'x')}`, `(x, i) => ${mixed(at, 'x + i')}`]);
  const deep = (weight: number): number | false => depth > 0 && weight;
  return choices.part('numbers', () =>
    choices.weigh(
      [3, () => choices.pick(['xs', 'ys', 'varied(0, xs)', 'varied(0, xs)', '[6, 0, 8, 2, 5]'])],
      [0.5, () => call('iota', '0', small())],
      [0.7, () => call('flatten', 'rows')],
      [0.5, () => call('map', 'text', `(c, i) => ${mixed(at, "c === 'a' ? i : c.length + i")}`)],
      [deep(3), () => paired(call('zip', inner(), inner()))],
      [deep(1), () => paired(call('cartesianProduct', inner(), inner()))],
      [deep(1), () => paired(call(choices.pick(['pairwise', 'enumerate']), inner()))],
      [deep(2), () => call('concat', inner(), inner())],
      [deep(1.5), () => call('flatMap', inner(), `() => ${numbers(at, 0)}`)],
      [deep(1), () => call('map', inner(), one())],
      [
        deep(2),
        () => call(choices.pick(['filter', 'takeWhile', 'dropWhile']), inner(), `${one()} % 4`),
      ],
      [deep(2), () => call(choices.pick(['take', 'drop', 'stride']), inner(), small())],
      [deep(1), () => call('reverse', inner())],
    ),
  );
}

/** The body of a function. */
export function kernel(at: Context): string {
  const range = numbers(at, at.choices.pick([1, 2, 2, 3]));
  const result = (code: string): string => `const result = ${code};`;
  const read = at.choices.weigh(
    [3, () => result(at.call(at.choices.pick(['toArray', 'sum', 'max', 'last']), range))],
    [1, () => result(at.call('findIndex', range, `(x) => ${mixed(at, 'x')} > 85`))],
    [
      1,
      () =>
        `let result = 0; for (const x of ${range}) { if (x % 3) continue; if (++result > 3) break; k += x; }`,
    ],
  );
  return `${DATA}\n${read}\nreturn [result, k, xs];`;
}
