// Random programs of two or three modules and maybe a barrel, which share steps. Their names come
// from a tiny pool, so that they clash. `log` is a global, and gives a small number.

import { Choices, randomOf } from '../choices.js';

export interface Program {
  /** By their names, without an extension. */
  modules: Record<string, string>;
  entry: string;
  /** Nothing in it keeps a chain from being fused. */
  isPlain: boolean;
  isCyclic: boolean;
}

type Kind = 'number' | 'function' | 'step' | 'factory' | 'source' | 'adaptor';

/** A variable, by the code that reads it. */
interface Item {
  code: string;
  kind: Kind;
}

interface Export {
  name: string;
  kind: Kind;
}

const POOL = [
  'k',
  'x',
  'xs',
  'limit',
  'step',
  '_step',
  '_limit',
  '_source',
  'view',
  '_view_source',
  'n',
];
const GLOBALS = ['Math', 'Number'];
const DEFINED: Kind[] = ['step', 'factory', 'source', 'adaptor'];

class Module {
  readonly exports: Export[] = [];
  private readonly items: Item[] = [];
  private readonly taken = new Set<string>();
  private readonly head = ["import * as R from '@rangefuse/runtime';"];
  private readonly body: string[] = [];
  private tags = 0;

  constructor(
    readonly name: string,
    private readonly choices: Choices,
    private readonly isPlain: boolean,
  ) {}

  get text(): string {
    return [...this.head, ...this.body].join('\n');
  }

  /** Holds now and then, but never in a plain program. */
  private odd(probability: number): boolean {
    return !this.isPlain && this.choices.chance(probability);
  }

  private log(...values: string[]): string {
    return `log(${[`'${this.name}${this.tags++}'`, ...values].join(', ')})`;
  }

  private fresh(): string {
    let name = this.choices.pick(this.odd(0.05) ? GLOBALS : POOL);
    while (this.taken.has(name)) name += this.choices.pick(['2', '_']);
    this.taken.add(name);
    return name;
  }

  /** A name for an inner scope. In a plain program it hides nothing of this module's. */
  private local(others: readonly string[] = []): string {
    let name = this.choices.pick(this.odd(0.05) ? GLOBALS : POOL);
    while (others.includes(name) || (this.taken.has(name) && !this.odd(0.3))) name += '3';
    return name;
  }

  private some(kind: Kind): string | undefined {
    const found = this.items.filter((item) => item.kind === kind);
    return found.length > 0 ? this.choices.pick(found).code : undefined;
  }

  /** `locals` hold numbers. A `steady` one is the same whenever it is evaluated. */
  private number(locals: readonly string[], isSteady = false): string {
    const { choices } = this;
    const constant = this.some('number');
    return choices.weigh(
      [2, () => String(1 + choices.below(3))],
      [locals.length > 0 && 3, () => choices.pick(locals)],
      [constant !== undefined && 3, () => constant],
      [!isSteady && 1, () => this.log(...locals)],
    );
  }

  private callback(locals: readonly string[], end = ''): string {
    const { choices } = this;
    const x = this.local(locals);
    const inner = [...locals, x];
    const fn = this.some('function');
    const value = (): string => this.number(inner);
    const result = choices.weigh(
      [4, () => `${x} + ${value()}`],
      [2, () => this.log(x, value())],
      [fn !== undefined && 3, () => `${fn}(${x})`],
      [1, () => `Math.max(${x}, ${value()})`],
      [1, () => `(() => ${x} * ${value()})()`],
      [1, () => `R.sumBy([${x}, 1], (it) => it + ${value()})`],
      [
        1,
        () =>
          `Object.keys({ ${[...new Set([x, value()])].filter((it) => /^\D\w*$/.test(it))} }).join().length`,
      ],
      [this.odd(0.05) && 8, () => `[...${this.source(inner, `[${x}]`)}].length`],
    );
    return choices.chance(0.2)
      ? `(${x}) => { const y = ${result}; return y${end}; }`
      : `(${x}) => (${result})${end}`;
  }

  private step(locals: readonly string[], isSteady = false): string {
    const { choices } = this;
    const [step, factory, adaptor] = [
      this.some('step'),
      this.some('factory'),
      this.some('adaptor'),
    ];
    const fn = this.some('function');
    return choices.weigh(
      [3, () => `R.map(${this.callback(locals)})`],
      [2, () => `R.filter(${this.callback(locals, ' % 3 !== 0')})`],
      [2, () => `R.${choices.pick(['take', 'drop'])}(${this.number(locals, isSteady)})`],
      [1, () => 'R.reverse()'],
      [fn !== undefined && 1, () => `R.map(${fn})`],
      [0.6, () => `R.compose(R.sortBy(${this.callback(locals)}), R.take(3))`],
      [step !== undefined && 5, () => step],
      [adaptor !== undefined && 3, () => adaptor],
      [factory !== undefined && 5, () => `${factory}(${this.number(locals, isSteady)})`],
    );
  }

  /** A view of `input`. */
  private source(locals: readonly string[], input = '[3, 1, 4, 1, 5, 2]'): string {
    const [source, adaptor] = [this.some('source'), this.some('adaptor')];
    return this.choices.weigh(
      [3, () => `R.pipe(${input}, ${this.step(locals)}, R.drop(0))`],
      [source !== undefined && 3, () => `${source}(${this.number(locals)}, ${input})`],
      [adaptor !== undefined && 2, () => `${adaptor}(${input})`],
    );
  }

  private valueOf(kind: Kind): { parameters: string[]; result: string } | string {
    const first = this.local();
    const second = this.local([first]);
    if (kind === 'number') return this.choices.chance(0.5) ? `1 + ${this.log()}` : '2';
    if (kind === 'step') return `R.compose(${this.step([], this.isPlain)}, R.drop(0))`;
    if (kind === 'function') return { parameters: [first], result: this.log(first, 'typeof this') };
    if (kind === 'factory') {
      return {
        parameters: [first],
        result: `R.compose(${this.step([first], this.isPlain)}, ${this.step([first], this.isPlain)})`,
      };
    }
    if (kind === 'adaptor') return { parameters: [first], result: this.source([], first) };
    return { parameters: [first, second], result: this.source([first], second) };
  }

  declare(kind: Kind): void {
    const { choices } = this;
    const name = this.fresh();
    const value = this.valueOf(kind);
    const keyword = this.odd(0.06) ? 'let' : 'const';
    const isFunction = typeof value === 'object' && (kind === 'function' || choices.chance(0.4));
    const written = typeof value === 'string' ? value : `(${value.parameters}) => ${value.result}`;
    const declaration = isFunction
      ? `function ${name}(${value.parameters}) { return ${value.result}; }`
      : `${keyword} ${name} = ${written};`;
    const mark = DEFINED.includes(kind) && !this.odd(0.1) ? '/** @rangefuse-inline */\n' : '';
    const style = this.odd(0.1) ? 'hidden' : choices.pick(['export', 'export', 'listed']);
    const exported = style === 'export' ? name : `${this.name}_${name}`;
    this.body.push(`${mark}${style === 'export' ? 'export ' : ''}${declaration}`);
    if (style === 'listed') this.body.push(`export { ${name} as ${exported} };`);
    if (style !== 'hidden') this.exports.push({ name: exported, kind });
    if (keyword === 'let' && kind === 'number') this.body.push(`${name} += 1;`);
    this.items.push({ code: name, kind });
  }

  /** Imports some of `exports`. Those of other modules' constants are not for its own definitions to use. */
  take(from: string, exports: readonly Export[]): void {
    const { choices } = this;
    const wanted = exports.filter(({ kind }) => DEFINED.includes(kind) || this.odd(0.3));
    if (choices.chance(0.25)) {
      const holder = this.fresh();
      this.head.push(`import * as ${holder} from './${from}.js';`);
      this.items.push(...wanted.map(({ name, kind }) => ({ code: `${holder}.${name}`, kind })));
      return;
    }
    const names = wanted.map(({ name, kind }) => {
      this.items.push({ code: this.fresh(), kind });
      return `${name} as ${this.items.at(-1).code}`;
    });
    this.head.push(`import { ${names.join(', ')} } from './${from}.js';`);
  }

  private statements(locals: readonly string[]): string {
    const { choices } = this;
    const view = this.local(locals);
    const chain = (input: string): string => `R.pipe(${input}, ${this.step(locals)}, R.toArray())`;
    return choices.weigh(
      [3, () => `${this.log(chain('[3, 1, 4, 1, 5, 2]'))};`],
      [2, () => `${this.log(chain(this.source(locals, 'new Set([2, 7, 1, 8])')))};`],
      [1, () => `for (const item of ${this.source(locals)}) ${this.log('item')};`],
      [
        3,
        () => `{ const data = [3, 1, 4, 1, 5];
    const ${view} = ${this.source(locals, 'data')};
    ${this.log(chain(view))};
    data.push(9);
    ${this.log(`R.${choices.pick(['count', 'last', 'sum'])}(${view})`)}; }`,
      ],
    );
  }

  /** Adds chains, at the top and in a function that is hoisted, so that a cycle can call it early. */
  use(): void {
    const parameter = this.local();
    if (this.choices.chance(0.5)) this.body.push(this.statements([]));
    this.body.push(
      `export function run${this.name}(${parameter}) {\n  ${this.statements([parameter])}\n}`,
    );
  }

  /** Imports a later module, and maybe calls it at some point. */
  cycleThrough(other: string): void {
    const { choices, head, body } = this;
    head.splice(1 + choices.below(head.length), 0, `import { run${other} } from './${other}.js';`);
    const call = `try { run${other}(1); } catch (error) { ${this.log('error.name')}; }`;
    body.splice(choices.below(body.length + 1), 0, call);
  }
}

function barrelOf(choices: Choices, { name, exports }: Module): string {
  const steps = exports.filter(({ kind }) => DEFINED.includes(kind)).map((it) => it.name);
  const passed = choices.chance(0.5) ? '*' : `{ ${steps.join(', ')} }`;
  return `import '@rangefuse/runtime';\nlog('barrel');\nexport ${passed} from './${name}.js';`;
}

export function programOf(seed: number, number: number): Program {
  const choices = new Choices(randomOf(seed, number));
  const isPlain = choices.chance(0.3);
  const names = choices.pick(['ab', 'abc']);
  const written = Array.from(names, (name) => new Module(name, choices, isPlain));
  const modules: Record<string, string> = {};
  for (const [position, module] of written.entries()) {
    for (const earlier of written.slice(0, position)) {
      const viaBarrel = earlier === written[0] && choices.chance(0.3);
      if (viaBarrel) modules.index ??= barrelOf(choices, earlier);
      const steps = earlier.exports.filter(({ kind }) => DEFINED.includes(kind));
      module.take(viaBarrel ? 'index' : earlier.name, viaBarrel ? steps : earlier.exports);
    }
    const isLast = position === written.length - 1;
    for (const kind of ['number', 'function'] as const)
      if (choices.chance(0.7)) module.declare(kind);
    for (let left = choices.below(2) + (isLast ? 0 : 1); left > 0; left--)
      module.declare(choices.pick(DEFINED));
    if (position > 0) module.use();
  }
  const isCyclic = !isPlain && choices.chance(0.5);
  if (isCyclic) {
    const later = 1 + choices.below(written.length - 1);
    written[choices.below(later)].cycleThrough(names[later]);
  }
  for (const { name, text } of written) modules[name] = text;
  const entry = isCyclic ? choices.pick(Object.keys(modules)) : names.at(-1);
  return { modules, entry, isPlain, isCyclic };
}
