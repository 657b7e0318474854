import { randomLcg } from 'd3-random';

export const chainsPerFile = 4;

export const model = `export interface Line {
  sku: string;
  quantity: number;
  cents: number;
}

export interface Order {
  id: number;
  customer: string;
  region: 'north' | 'south' | 'east' | 'west';
  paid: boolean;
  lines: Line[];
}
`;

type Element = 'order' | 'line' | 'number' | 'string';

/** Sources and their type of element, over the parameters of a generated function. */
const sources: [string, Element][] = [
  ['orders', 'order'],
  ['orders', 'order'],
  ['orders.slice(1)', 'order'],
  ['values(byId)', 'order'],
  ['iota(0, limit)', 'number'],
  ['tags', 'string'],
];

/** The steps that accept each type of element, with the type that they yield. */
const steps: Record<Element, [string, Element][]> = {
  order: [
    ['filter((order) => order.paid)', 'order'],
    ["filter(({ region }) => region !== 'north')", 'order'],
    ['distinct((order) => order.customer)', 'order'],
    ['drop(limit)', 'order'],
    ['flatMap((order) => order.lines)', 'line'],
    ['map((order) => order.customer)', 'string'],
    ['map((order, index) => order.id - index)', 'number'],
  ],
  line: [
    ['filter((line) => line.quantity > limit)', 'line'],
    ['map((line) => line.sku)', 'string'],
    ['map(({ quantity, cents }) => quantity * cents)', 'number'],
    [
      'map((line) => {\n      const gross = line.quantity * line.cents;\n      return gross > 5000 ? gross - 500 : gross;\n    })',
      'number',
    ],
  ],
  number: [
    ['filter((n) => n % 3 !== 0)', 'number'],
    ['map(withTax)', 'number'],
    ['takeWhile((n) => n < limit * 100)', 'number'],
    ['scan((total: number, n) => total + n, 0)', 'number'],
    ['map((n) => n.toFixed(2))', 'string'],
  ],
  string: [
    ['filter((name) => !tags.has(name))', 'string'],
    ['map((name) => name.trim().toLowerCase())', 'string'],
    ['take(limit)', 'string'],
    ['map((name) => name.length)', 'number'],
  ],
};

const terminals: Record<Element, string[]> = {
  order: ['toArray()', 'groupBy((order) => order.region)', 'find((order) => order.id > limit)'],
  line: ['toArray()', 'count()', 'some((line) => line.cents === 0)'],
  number: ['sum()', 'max()', 'toArray()', 'reduce((total: number, n) => total ^ n, 0)'],
  string: ['toSet()', "join(', ')", 'first()', "every((name) => name !== '')"],
};

/** The places where a chain stands. Each is offered it with and without a terminal. */
const uses: ((consumed: string, view: string) => string)[] = [
  (consumed) => `return ${consumed};`,
  (consumed) => `const result = ${consumed};\n  return { limit, result };`,
  (consumed) => `return orders.length === 0 ? undefined : ${consumed};`,
  (_, view) =>
    `const log: string[] = [];\n  for (const item of ${view}) {\n    log.push(JSON.stringify(item));\n  }\n  return log;`,
];

type Choose = <T>(options: readonly T[]) => T;

function chainFunction(name: string, choose: Choose): string {
  const [source, initial] = choose(sources);
  let element = initial;
  const parts = [source];
  for (let left = choose([1, 2, 2, 3, 3, 4]); left > 0; left--) {
    const [step, next] = choose(steps[element]);
    parts.push(step);
    element = next;
  }
  const chain = (args: string[]): string => `pipe(\n    ${args.join(',\n    ')},\n  )`;
  const body = choose(uses)(chain([...parts, choose(terminals[element])]), chain(parts));
  const parameters = 'orders: Order[], byId: Map<number, Order>, tags: Set<string>, limit: number';
  return `export function ${name}(${parameters}) {\n  ${body}\n}\n`;
}

/** The source of `count` modules. It is the same in every run. */
export function generateModules(count: number): string[] {
  const random = randomLcg(0.5);
  const choose: Choose = (options) => options[Math.floor(random() * options.length)];
  return Array.from({ length: count }, () => {
    const functions = Array.from({ length: chainsPerFile }, (_, index) =>
      chainFunction(`report${index}`, choose),
    ).join('\n');
    // The functions that the chains call by a bare name are the runtime's.
    const called = new Set(functions.match(/(?<=^ {4})\w+(?=\()/gm));
    return `import { pipe, ${[...called].sort().join(', ')} } from '@rangefuse/runtime';
import type { Order } from './model.js';

export function withTax(cents: number): number {
  return Math.round(cents * 1.2);
}

${functions}`;
  });
}
