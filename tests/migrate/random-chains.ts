// Random chains over numbers, whose callbacks log, count, throw and change the source.
import { Choices, randomOf } from '../fuzz/choices.js';

export type Dialect = 'array' | 'remeda';

const NUMBERS = ['x + 1', 'x * 2', 'x % 3', '5 - x'];
const TESTS = ['x % 2 === 0', 'x > 2', 'x < 4', 'x !== 3'];
const LISTS = ['[x, x + 1]', 'x > 2 ? [x] : []', 'x % 2 ? x : [x, 0]'];

class ChainWriter {
  private tags = 0;

  constructor(
    private readonly choices: Choices,
    /** The share of callbacks that do more than compute. */
    private readonly unrest: number,
  ) {}

  array(): string {
    const steps = this.several(() => this.arrayStep());
    return `${this.source()}.${[...steps, this.choices.chance(0.5) ? this.arrayEnd() : this.arrayStep()].join('.')}`;
  }

  remeda(): string {
    const steps = this.several(() => this.remedaStep());
    if (this.choices.chance(0.6)) steps.push(this.remedaEnd());
    return `R.pipe(${this.source()}, ${steps.join(', ')})`;
  }

  private source(): string {
    return this.choices.pick(['xs', '[...xs]']);
  }

  private several(step: () => string): string[] {
    return Array.from({ length: 1 + this.choices.below(3) }, step);
  }

  /** `leading` are the parameters in front of the element, and `index` says if one may follow it. */
  private callback(results: string[], leading: string[] = [], index = true): string {
    const { choices } = this;
    const names = [...leading, 'x', ...(index && choices.chance(0.3) ? ['i'] : [])];
    let result = choices.pick(results);
    if (names.includes('i')) result = result.replace(/\bx\b/, '(x + i)');
    const head = `(${names.join(', ')}) =>`;
    if (!choices.chance(this.unrest)) return `${head} ${result}`;
    const tag = this.tags++;
    const doing = (effect: string) => () => `${head} { ${effect}; return ${result}; }`;
    return choices.weigh(
      [10, doing(`log(${tag}, ${names.join(', ')})`)],
      [2, doing('state.count++')],
      [3, () => `${head} ${result.replace(/\bx\b/, '(x + state.count)')}`],
      [2, doing(`if (x === ${choices.below(6)}) throw new Error('${tag}')`)],
      [1, doing(choices.pick(['xs.pop()', 'xs.reverse()', 'if (xs.length < 9) xs.push(1)']))],
    );
  }

  private count(): string {
    return this.choices.pick(['0', '1', '2', '3', '-1', 'n', 'n', 'state.count']);
  }

  private common(): (() => string)[] {
    return [
      () => `map(${this.callback(NUMBERS)})`,
      () => `map(${this.callback(NUMBERS)})`,
      () => `filter(${this.callback(TESTS)})`,
      () => `filter(${this.callback(TESTS)})`,
      () => `flatMap(${this.callback(LISTS)})`,
      () => `concat(${this.choices.pick(['[7, 1]', 'xs', '[state.count]'])})`,
      () => 'reverse()',
      () => `sort(${this.callback(['y - x', 'y % 3 - x % 3'], ['y'], false)})`,
    ];
  }

  private commonEnds(): (() => string)[] {
    return [
      () => `${this.choices.pick(['find', 'findIndex', 'findLast'])}(${this.callback(TESTS)})`,
      () => `reduce(${this.callback(['total * 2 + x'], ['total'])}, 1)`,
      () => `forEach(${this.callback(NUMBERS)})`,
      () => `join('-')`,
    ];
  }

  private arrayStep(): string {
    const { choices } = this;
    return choices.pick([
      ...this.common(),
      () => `slice(${this.count()})`,
      () => `slice(${this.count()}, ${this.count()})`,
      () => `map(${this.callback(LISTS)}).flat()`,
      () => choices.pick(['toReversed()', 'toSorted((a, b) => b - a)', 'toSorted()']),
    ])();
  }

  private arrayEnd(): string {
    const { choices } = this;
    return choices.pick([
      ...this.commonEnds(),
      () => `${choices.pick(['some', 'every'])}(${this.callback(TESTS)})`,
      () => `reduce(${this.callback(['total - x'], ['total'])})`,
      () => choices.pick(['includes(3)', 'map(String).sort()']),
    ])();
  }

  private remedaStep(): string {
    const { choices } = this;
    const key = (): string => this.callback(NUMBERS, [], false);
    const step = choices.pick([
      ...this.common(),
      () => `${choices.pick(['take', 'drop', 'takeLast', 'dropLast'])}(${this.count()})`,
      () => `take(${this.count()})`,
      () => `${choices.pick(['takeWhile', 'dropWhile'])}(${this.callback(TESTS)})`,
      () => choices.pick(['unique()', 'filter(R.isTruthy)', 'chunk(2), R.flat()']),
      () => `${choices.pick(['uniqueBy', 'forEach'])}(${this.callback(NUMBERS)})`,
      () => `mapWithFeedback(${this.callback(['total + x'], ['total'])}, 0)`,
      () => `sortBy(${choices.chance(0.5) ? key() : `[${key()}, 'desc']`})`,
      () => 'zip([4, 5, 6]), R.map(([a, b]) => a + b)',
      // These have no twin.
      () => `dropLastWhile(${this.callback(TESTS)})`,
      () => `uniqueWith(${this.callback(['y % 3 === x % 3'], ['y'], false)})`,
      () => 'tap((all) => log(-1, all.length))',
      () => 'tap(() => {}), (all) => all',
    ])();
    return `R.${step}`;
  }

  private remedaEnd(): string {
    const { choices } = this;
    const step = choices.pick([
      ...this.commonEnds(),
      () => choices.pick(['first()', 'last()', 'length()', 'sum()']),
      () =>
        `${choices.pick(['groupBy', 'countBy', 'indexBy', 'sumBy'])}(${this.callback(NUMBERS)})`,
      () => `partition(${this.callback(TESTS)})`,
      () => `pullObject(${this.callback(NUMBERS)}, ${this.callback(NUMBERS)})`,
      () => `mapToObj(${this.callback(['[x % 3, x]'])})`,
      () => `firstBy([${this.callback(NUMBERS, [], false)}, '${choices.pick(['asc', 'desc'])}'])`,
      () =>
        `indexBy((x) => 'k' + x), R.mapValues(${this.callback(NUMBERS, [], false)}), R.entries()`,
    ])();
    return `R.${step}`;
  }
}

/** The chain with this number, as an expression over `xs`, `n`, `state` and `log`. */
export function randomChain(dialect: Dialect, seed: number, number: number): string {
  const choices = new Choices(randomOf(seed, number));
  return new ChainWriter(choices, choices.pick([0.2, 0.35, 0.8]))[dialect]();
}
