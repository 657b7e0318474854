// Whole modules. What they declare and export has the names that callbacks and loops also use.
import { consumed } from './chains.js';
import { type Context, SCALAR } from './context.js';
import { Home } from './homes.js';
import { site } from './positions.js';
import { scopes } from './scopes.js';
import { statement } from './statements.js';

const FROM = "from './static.ts'";

/** The export clauses of a module, which may stand before or after what they name. */
class Exports {
  readonly before: string[] = [];
  readonly after: string[] = [];
  private hasDefault = false;

  constructor(private readonly top: Context) {}

  /** Whether the default export was still free. */
  takeDefault(): boolean {
    const free = !this.hasDefault;
    this.hasDefault = true;
    return free;
  }

  clause(name: string): void {
    const { top } = this;
    const names = top.choices.weigh(
      [4, () => name],
      [2, () => `${name} as ${top.name()}`],
      [1, () => `${name}, ${name} as ${top.name()}`],
      [0.5, () => (this.takeDefault() ? `${name} as default` : name)],
    );
    (top.choices.chance(0.3) ? this.before : this.after).push(`export { ${names} };`);
  }
}

/** `exports` is missing in a namespace, which exports by the modifier alone. */
function exported(at: Context, code: string, name: string, exports?: Exports): string {
  if (at.choices.chance(0.1)) return code;
  at.markExported(name);
  if (!exports || at.choices.chance(0.35)) return `export ${code}`;
  exports.clause(name);
  return code;
}

function variable(at: Context, initial: string, exports?: Exports): string {
  const keyword = at.choices.pick(['const', 'let', 'let', 'var']);
  const name = at.variable(SCALAR, keyword !== 'const');
  const code = at.choices.weigh(
    [8, () => `${name} = ${initial}`],
    [1, () => `[${name}] = [${initial}]`],
    [1, () => `{ 0: ${name}, ...${at.variable(SCALAR)} } = [${initial}, 1]`],
    [1, () => `${at.variable(SCALAR)} = ${at.log()}, ${name} = ${initial}`],
  );
  return exported(at, `${keyword} ${code};`, name, exports);
}

function imported(at: Context, exports: Exports): string {
  if (at.choices.chance(0.2)) {
    const name = at.name();
    return `export ${at.choices.pick([`{ value as ${name} }`, `* as ${name}`])} ${FROM};`;
  }
  const name = at.variable(SCALAR);
  at.markExported(name);
  exports.clause(name);
  return `import ${at.choices.pick([`{ value as ${name} }`, name, `* as ${name}`])} ${FROM};`;
}

/** It holds no chain, so a program that prints it sees the same text however it was compiled. */
function declaration(at: Context, exports?: Exports): string {
  const { choices, draft } = at;
  const named = (write: (name: string) => string, mayBeDefault: boolean) => (): string => {
    const name = at.variable(SCALAR);
    const isDefault = mayBeDefault && choices.chance(0.2) && exports?.takeDefault();
    return isDefault ? `export default ${write(name)}` : exported(at, write(name), name, exports);
  };
  const member = (): string => at.inner().name();
  return choices.weigh(
    [10, () => variable(at, String(10 + draft.tag()), exports)],
    [exports !== undefined && 3, () => imported(at, exports)],
    [2, named((name) => `function ${name}() { return 1; }`, true)],
    [1, named((name) => `class ${name} { }`, true)],
    [draft.dialect.typed && 1, named((name) => `enum ${name} { ${member()} = 1 }`, false)],
    [
      draft.dialect.typed && 1,
      named((name) => `namespace ${name} { export let ${member()} = 1; }`, false),
    ],
  );
}

const block = (at: Context): Context => at.inner({ depth: at.depth });
const ownScope = (at: Context): Context => at.body({ depth: at.depth });

/** Its members hide outer names, also in a later block of the same namespace. */
function namespace(outer: Context): string {
  const at = ownScope(outer);
  const head = `export namespace Space${at.draft.tag()}`;
  const body = (): string => {
    const home = new Home(at, new Map(), true);
    at.homes = [...outer.homes, home];
    const rest = contents(at);
    return `${head} {\n${home.prologue}${rest}\n}`;
  };
  if (!at.choices.chance(0.3)) return body();
  const member = at.variable(SCALAR, true);
  at.markExported(member);
  const first = `${head} { export let ${member} = 1; }`;
  return `${first}\n${body()}`;
}

function enumeration(outer: Context): string {
  const at = ownScope(outer);
  const first = `${at.variable(SCALAR)} = 1`;
  const chain = consumed(at);
  return `export enum Kind${at.draft.tag()} { ${first}, ${at.name()} = ${chain} }`;
}

/** A function that is called at once, or when the module has been evaluated. */
function called(outer: Context): string {
  const at = outer.body({ depth: outer.depth, hasArguments: true });
  const name = `run${at.draft.tag()}`;
  const call = at.choices.pick([`${name}(2);`, `keep(${name});`]);
  return `${at.hot()}export function ${name}() {\n${site(at)}\n}\n${call}`;
}

/** Statements at the top of a module or namespace that hold a chain. */
function user(at: Context, exports?: Exports): string {
  const { choices, draft } = at;
  const inside = (place = block(at)): string => `{\n${site(place)}\n}`;
  const nestable = draft.dialect.typed && at.roomy;
  return choices.weigh(
    [6, () => site(at)],
    [6, () => at.hot() + variable(at, consumed(at), exports)],
    [3, () => called(at)],
    [5, () => `${at.log(scopes(at))};`],
    [1, () => inside()],
    [1, () => `if (${at.log()} < 6) ${inside()}`],
    [0.5, () => `if (${at.log()} < 6) ${at.log(consumed(at))};`],
    [1, () => `for (let round = 0; round < 2; round++) ${inside()}`],
    [0.5, () => `try ${inside()} finally { ${at.log()}; }`],
    [0.5, () => `switch (0) { default: ${site(block(at))} }`],
    [0.5, () => `export class Holder${draft.tag()} { static ${inside(ownScope(at))} }`],
    [
      exports !== undefined && 1,
      () => (exports.takeDefault() ? `export default ${consumed(at)};` : site(at)),
    ],
    [nestable && (exports ? 4 : 0.5), () => at.having('namespaces', namespace(at))],
    [nestable && 1, () => at.having('namespaces', enumeration(at))],
  );
}

function contents(at: Context, exports?: Exports): string {
  const { choices } = at;
  const declarations = (label: string, most: number): string[] =>
    choices.list(label, most, () => declaration(at, exports));
  return [
    choices.part('first declaration', () => declaration(at, exports)),
    ...declarations('earlier declaration', 2),
    choices.part('user', () => user(at, exports)),
    ...choices.list('later statement', 1, () =>
      choices.chance(0.3) ? user(at, exports) : statement(at),
    ),
    ...declarations('later declaration', 2),
  ].join('\n');
}

/** The text of a module, without its import of the runtime. */
export function wholeModule(at: Context): string {
  const { choices, draft } = at;
  at.hasArguments = false;
  if (choices.chance(0.35)) draft.habit = 'assigns';
  if (draft.dialect.compiler?.module !== 'CommonJS' && choices.chance(0.15)) at.suspend = 'await';
  // What tsc itself emits at the top of a module needs these.
  at.declared = new Set(['Object', 'Symbol', 'undefined']);
  at.homes = [new Home(at, draft.declarations)];
  const exports = new Exports(at);
  const body = contents(at, exports);
  const shared = [...draft.declarations].map(([name, code]) =>
    choices.part('shared', () => {
      if (!choices.chance(0.6)) return code;
      // tsc leaves `export { v }` stale after `for (v of …)`, where a fused loop need not.
      return exported(at, code, name, /^v\d/.test(name) ? undefined : exports);
    }),
  );
  return [
    ...exports.before,
    ...shared,
    body,
    ...draft.lateDeclarations.values(),
    ...exports.after,
  ].join('\n');
}
