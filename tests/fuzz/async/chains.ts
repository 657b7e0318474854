// Random async chains. `A` is the async entry point, `S` the sync one, and `w` the world.

import type { Choices } from '../choices.js';

const MANNERS = [
  'plain',
  'plain',
  'plain',
  'promise',
  'sometimes',
  'sometimes',
  'throws',
  'rejects',
];
const FAULTS = [
  'open',
  'next 0',
  'next 1',
  'throws next 1',
  'return',
  'throws return',
  'no result',
  'no return',
];
const NUMBER = 'Number([x].flat(9)[0] ?? 0)';

export class Chains {
  private tags = 0;
  /** A terminal with a wrong argument may be a direct call, whose rejection nobody handles. */
  private mayErr = true;
  /** The operators that were drawn. */
  readonly used = new Set<string>();
  /** It holds a step that the runtime runs, or a form that is not fused. */
  mayStay = false;

  constructor(private readonly choices: Choices) {}

  private tag(): string {
    return `'t${this.tags++}'`;
  }

  private call(name: string, ...args: string[]): string {
    this.used.add(name);
    return `A.${name}(${args.join(', ')})`;
  }

  /** A value that the transformer cannot see, and that is now and then the wrong one. */
  private hidden(code: string): string {
    return `[${this.mayErr && this.choices.chance(0.04) ? this.choices.pick(['-1', 'undefined', '[1]', '{}']) : code}][0]`;
  }

  private count(least = 0): string {
    const count = String(least + this.choices.below(4));
    return this.choices.chance(0.4) ? this.hidden(count) : count;
  }

  /** A callback of `parameters` that gives `result`. */
  private callback(result: string, parameters = 'x, i'): string {
    const { choices } = this;
    const given = `w.give(${this.tag()}, '${choices.pick(MANNERS)}', ${result}, ${parameters})`;
    return choices.weigh(
      [5, () => `(${parameters}) => ${given}`],
      [2, () => `(${parameters}) => (w.log(${this.tag()}, ${parameters}), ${result})`],
      [1, () => `async (${parameters}) => ${given}`],
      [
        1,
        () =>
          `function (${parameters}) { const y = ${given}; if (!y) return y; return (() => y)(); }`,
      ],
      [1, () => this.hidden(`(${parameters}) => ${given}`)],
    );
  }

  private test(): string {
    return this.callback(
      this.choices.pick([`${NUMBER} % 2 === 0`, `${NUMBER} < 3`, 'i !== 1', 'i > 1']),
    );
  }

  private value(): string {
    return this.callback(
      this.choices.pick([`${NUMBER} + i`, `${NUMBER} % 2`, '[x, i]', 'i % 2 ? x : null']),
    );
  }

  private items(): string {
    const { choices } = this;
    const odd = (): string =>
      choices.pick(['w.later(2)', `w.failing(${this.tag()})`, '[1, 2]', '0']);
    const item = (): string => (choices.chance(0.08) ? odd() : String(1 + choices.below(5)));
    return `[${Array.from({ length: choices.below(6) }, item).join(', ')}]`;
  }

  private source(items = this.items()): string {
    const { choices } = this;
    const fault = (): string => (choices.chance(0.25) ? `, '${choices.pick(FAULTS)}'` : '');
    return choices.weigh(
      [5, () => `w.asyncSource(${this.tag()}, ${items}${fault()})`],
      [2, () => `w.syncSource(${this.tag()}, ${items}${fault()})`],
      [1, () => `w.generator(${this.tag()}, ${items})`],
      [1, () => items],
      [2, () => this.hidden(items)],
    );
  }

  syncView(): string {
    const step = this.choices.pick([
      `S.map((x) => w.give(${this.tag()}, 'sometimes', x, x))`,
      'S.take(2)',
      'S.filter((x) => x !== 2)',
      'S.flatMap((x) => [x, x])',
      'S.reverse()',
    ]);
    const fault = this.choices.pick(['', '', ", 'return'", ", 'next 1'"]);
    const source = this.choices.pick([
      `w.syncSource(${this.tag()}, ${this.items()}${fault})`,
      '[[1, 2, 3]][0]',
    ]);
    return `S.pipe(${source}, ${step})`;
  }

  private range(depth: number): string {
    return this.choices.weigh(
      [6, () => this.source()],
      [1, () => this.syncView()],
      [0.3, () => this.concurrent()],
      [depth > 0 && 2, () => this.view(depth - 1)],
      [depth > 0 && 1, () => this.call('concat', this.range(depth - 1), this.range(depth - 1))],
      [depth > 0 && 0.4, () => this.onRuntime(this.call('zip', this.range(0), this.range(0)))],
    );
  }

  private onRuntime(code: string): string {
    this.mayStay = true;
    return code;
  }

  /** Its input has no events, since the number of microtasks would decide their order. */
  private concurrent(): string {
    const step = this.call('mapConcurrent', '(x) => w.later(x)', '{ concurrency: 2 }');
    return this.onRuntime(`A.pipe([3, 1, 2], ${step}${this.choices.pick(['', ', A.take(2)'])})`);
  }

  private inner(depth: number): string {
    const range = (): string => this.range(Math.max(depth - 1, 0));
    return this.choices.weigh(
      [3, () => `(x) => ${range()}`],
      [1, () => `(x, i) => (i % 2 ? ${range()} : w.later(${this.source()}))`],
      [1, () => `(x) => [x, w.later(x)]`],
      [3, () => this.callback(this.source())],
    );
  }

  private lines(): string[] {
    const text = this.callback(
      this.choices.pick(["x + '\\n' + i", "i % 2 ? '\\n\\n' : 'a\\r'", 'x']),
    );
    const options = this.choices.pick([
      [],
      [],
      ['{ maxLength: 1 }'],
      [this.hidden('{ maxLength: 3 }')],
    ]);
    return [this.call('map', text), this.call('lines', ...options)];
  }

  private steps(depth: number): string[] {
    const { choices } = this;
    const one = (
      weight: number,
      name: string,
      args: () => string[] = () => [],
    ): [number, () => string[]] => [weight, () => [this.call(name, ...args())]];
    return choices.weigh(
      ...['map', 'filterMap', 'tap'].map((name) => one(1.5, name, () => [this.value()])),
      ...['filter', 'takeWhile', 'dropWhile'].map((name) => one(1.5, name, () => [this.test()])),
      ...['compact', 'enumerate', 'distinct'].map((name) => one(0.6, name)),
      one(0.5, 'distinct', () => [this.value()]),
      one(3, 'take', () => [this.count()]),
      one(1, 'drop', () => [this.count()]),
      one(2, 'chunk', () => [this.count(1)]),
      one(1, 'scan', () => [this.callback(`t + ${NUMBER}`, 't, x, i'), '0']),
      one(3, 'flatMap', () => [this.inner(depth)]),
      one(1, 'concatWith', () => [this.range(0)]),
      [1, () => [this.call('map', this.inner(depth)), this.call('flatten')]],
      [0.4, () => [this.call('enumerate'), this.call('flatten')]],
      [1, () => this.lines()],
      [0.6, () => [`A.compose(${this.steps(depth).join(', ')})`]],
      [0.5, () => [choices.pick(['evens', 'firstFew(2)'])]],
      [0.2, () => [this.onRuntime(this.call('zipWith', this.range(0)))]],
      [0.2, () => [this.onRuntime(this.call('abortable', 'new AbortController().signal'))]],
    );
  }

  private stepsOf(depth: number, least: number): string[] {
    return Array.from({ length: least + this.choices.below(3) }, () => this.steps(depth)).flat();
  }

  view(depth = 2): string {
    return `A.pipe(${[this.range(depth), ...this.stepsOf(depth, 1)].join(', ')})`;
  }

  private terminal(): string[] {
    const { choices } = this;
    this.mayErr = false;
    const key = (): string => this.callback(`${NUMBER} % 3`);
    const named = (names: string, args: () => string[]): [number, () => string[]] => [
      names.split(' ').length,
      () => [this.call(choices.pick(names.split(' ')), ...args())],
    ];
    return choices.weigh(
      named('toArray toArray toSet first first last count sum mean min max join', () => []),
      named('find some every countIf partition', () => [this.test()]),
      named('groupBy countBy keyBy sortBy minBy maxBy sumBy forEach', () => [key()]),
      named('keyBy sortBy', () => [key(), key()]),
      named('min max', () => [this.callback(`${NUMBER} - 2`, 'x, best')]),
      named('join', () => [choices.pick(["'-'", this.hidden("'+'")])]),
      named('reduce reduce', () => [
        this.callback('[t, x]', 't, x, i'),
        ...choices.pick([[], ['0']]),
      ]),
      [2, () => [this.call('enumerate'), this.call(choices.pick(['toMap', 'toObject']))]],
    );
  }

  /** A chain that gives a promise. */
  promise(source = this.range(2)): string {
    return `A.pipe(${[source, ...this.stepsOf(2, 0), ...this.terminal()].join(', ')})`;
  }
}
