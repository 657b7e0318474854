// Steps that a program defines for itself, out of the built-in ones.
import { callback } from './callbacks.js';
import { close, consumed, copied, type Open, range, stepsOver, terminated } from './chains.js';
import { type Context, SCALAR, type Shape } from './context.js';
import { homeFor, mention, type OwnStep, type Role, usesStep, wordsBehind } from './homes.js';
import { escaping, isMarked, marked, markedIf, released, unmarked } from './marks.js';
import { wordsOf } from './names.js';
import { anything, test } from './results.js';
import { count, value } from './values.js';

/** Declares parameters in `at`, so that the steps written there use them. */
function parameters(at: Context, roles: Role[]): string[] {
  const { choices } = at;
  const list = roles.map((role) => {
    const written = (): string =>
      role === 'callback' ? `(it) => ${at.log('it')}` : count(at.inner(), 1);
    const fallback = choices.chance(0.15) ? written() : undefined;
    const name = at.parameter(choices.chance(0.15));
    at.given = [...at.given, { role, name }];
    return fallback ? markedIf(!/^\d$/.test(fallback), 'opaque', `${name} = ${fallback}`) : name;
  });
  if (choices.chance(0.05)) list.push(marked('opaque', `...${at.variable({ each: SCALAR })}`));
  return list;
}

function argumentsFor(at: Context, roles: Role[], shape: Shape): string[] {
  const { choices } = at;
  const write = {
    count: () => count(at, 1),
    callback: () => callback(at, [shape, SCALAR], choices.pick([test, anything])).code,
    value: () => value(at).code,
  };
  const args = roles.map((role) => write[role]());
  return choices.weigh(
    [24, () => args],
    [2, () => args.slice(0, -1)],
    [2, () => [...args, choices.chance(0.5) ? at.log() : write.value()]],
    [1, () => [...args.slice(0, -1), 'void 0']],
    [0.7, () => [marked('opaque', `...[${args.join(', ')}]`)]],
  );
}

/** Takes a parameter for the range. Mostly, nothing but the chain mentions it. */
function subject(at: Context, shape: Shape): string {
  const name = at.choices.chance(0.15) ? at.variable({ each: shape }) : at.name();
  if (!at.variables.some((it) => it.code === name && it.shape.each === shape))
    at.variables = at.variables.filter((it) => it.code !== name);
  at.subject = { code: name, shape };
  return name;
}

/** A function whose parameters `at` declares. With a `name`, it is a declaration. */
function functionOf(at: Context, list: string[], result: string, name?: string): string {
  const block = (): string => {
    const effect = at.choices.chance(0.1) ? marked('opaque', `${at.log()}; `) : '';
    return `{ ${effect}return ${result}; }`;
  };
  const arrow = (): string => `=> ${at.choices.chance(0.2) ? block() : result}`;
  const code = at.draft.names.lend(at.declared, `(${list.join(', ')}) ${name ? block() : arrow()}`);
  return name ? `function ${name}${code}` : code;
}

/** Excuses `body` unless it is a chain that plainly uses the range `name`, and only once. */
export function chainOn(name: string, body: string): string {
  const uses = wordsOf(body).filter((word) => word === name).length;
  const isTied = /\b(this|arguments|super|new\.target|await|yield)\b/.test(body);
  const isPlain = uses === 1 && !isTied && !isMarked(body, 'opaque', 'changeable', 'arguments');
  // A step in it that cannot be written out makes the whole function unknown.
  return markedIf(!isPlain || usesStep(body), 'opaque', escaping(body));
}

/** Declares `name`, mostly so that it is certain what the name means where it is used. */
function declare(
  at: Context,
  { name, home, kind }: OwnStep,
  write: (name?: string) => string,
): void {
  const { choices, draft } = at;
  const hoists = kind !== 'adaptor' && kind !== 'constant';
  const other = `(...args) => (${at.log('...args')}, ${at.call('drop', '1')})`;
  const declared = (keyword: string): string =>
    hoists && choices.chance(0.3) ? write(name) : `${keyword} ${name} = ${write()};`;
  const unstable = (): string =>
    choices.weigh(
      [1, () => declared(choices.pick(['let', 'var']))],
      [1.5, () => `${declared('let')} ${name} = ${other};`],
      [hoists && !draft.dialect.modules && 0.5, () => `${write(name)} var ${name} = ${other};`],
      [1, () => `${declared('let')} if (${at.log()} > 2) [${name}] = [${other}];`],
      [
        hoists && !draft.dialect.modules && 0.5,
        () => `${write(name)} function ${name}() { return ${at.call('drop', '2')}; }`,
      ],
    );
  const isStable = !choices.chance(0.08);
  const code = isStable ? declared('const') : marked('opaque', marked('assigns', unstable()));
  home.declare(name, markedIf(isMarked(code, 'assigns'), 'opaque', released(code)));
  if (home === at.homes[0] && choices.chance(0.04)) {
    draft.lateDeclarations.set(name, draft.declarations.get(name));
    draft.declarations.delete(name);
  }
}

const KINDS = [
  'constant',
  'constant',
  'factory',
  'factory',
  'adaptor',
  'function',
  'curried',
] as const;

/** Defines a step for elements of `from`, in one of the homes around `user`. */
function defined(user: Context, from: Shape, ends: boolean): OwnStep {
  const { choices, draft } = user;
  const home = homeFor(user);
  const kind = choices.pick(ends ? KINDS.slice(-3) : KINDS);
  const at = home.place(user).body({ defines: kind === 'constant' ? kind : 'function' });
  const most = { constant: 0, function: 1 }[kind] ?? 2;
  const roles = choices.list('parameter', most, () =>
    choices.pick<Role>(['count', 'count', 'callback', 'value']),
  );
  const step: OwnStep = { name: `own${draft.tag()}`, kind, roles, from, to: from, ends, home };
  const steps = (): string => {
    const made = stepsOver(at, from);
    step.to = made.shape;
    const alone = made.steps.length === 1 && choices.chance(0.7);
    return alone ? made.steps[0] : at.call('compose', ...made.steps);
  };
  const chain = (inside: Context, name: string): string => {
    if (ends)
      return chainOn(
        name,
        choices.chance(0.8) ? terminated(inside) : marked('opaque', consumed(inside)),
      );
    const made = range(inside, { tame: true });
    step.to = made.shape;
    return chainOn(name, made.code);
  };
  if (kind === 'constant') {
    declare(at, step, steps);
  } else if (kind === 'factory' || kind === 'curried') {
    const list = parameters(at, roles);
    const curried = (inside: Context): string => {
      const name = subject(inside, from);
      return functionOf(inside, [name], chain(inside, name));
    };
    const result = kind === 'factory' ? steps() : curried(at.body({ defines: 'function' }));
    declare(at, step, (own) => functionOf(at, list, result, own));
  } else {
    const name = subject(at, from);
    const list = [name, ...parameters(at, roles)];
    const result = markedIf(kind === 'function' && list.length > 1, 'opaque', chain(at, name));
    const written = (own?: string): string => functionOf(at, list, result, own);
    declare(at, step, kind === 'adaptor' ? () => at.call('adaptor', written()) : written);
  }
  home.steps.push(step);
  return step;
}

/** `adaptor` takes a call for a step if its first argument is plainly no range. */
const showsStep = (args: string[]): boolean =>
  /^(\d+$|\([^()]*\) =>)/.test(unmarked(args[0] ?? '0'));

/**
 * Applies a step of the program's own, new or used before, to `input`, which must be tame. If
 * `ends`, the step holds the terminal.
 */
export function ownStep(at: Context, input: Open, { ends = false, stepOnly = false } = {}): Open {
  const { choices } = at;
  at.draft.budget--;
  const known = at.homes
    .flatMap((home) => home.steps)
    .filter((it) => it.ends === ends && (!it.from.each || input.shape.each));
  const step = choices.part('own step', () =>
    choices.weigh(
      [1, () => defined(at, input.shape, ends)],
      [known.length > 0 && 1.5, () => choices.pick(known)],
    ),
  );
  const { kind, roles } = step;
  const name = at.having('own', mention(at, step.home, step.name));
  const output = { ...input, shape: step.to === step.from ? input.shape : step.to };
  const takesRange = kind === 'adaptor' || kind === 'function';
  if (takesRange && !stepOnly && choices.chance(0.3)) {
    const args = [escaping(close(at, input).code), ...argumentsFor(at, roles, input.shape)];
    // Nothing shows that a function after it follows a terminal.
    return { ...output, code: markedIf(ends, 'opaque', `${name}(${args.join(', ')})`), steps: [] };
  }
  if (kind === 'constant' || kind === 'function')
    return { ...output, steps: [...input.steps, name] };
  const args = argumentsFor(at, roles, input.shape);
  const call = markedIf(
    kind === 'adaptor' && !showsStep(args),
    'opaque',
    `${name}(${args.join(', ')})`,
  );
  // A definition is not copied if it hands a step anything that may hold a chain.
  const isPlain = args.every((it) => /^\d+$/.test(it));
  const written = markedIf(at.defines && !isPlain, 'changeable', copied(at, call, args));
  return { ...output, steps: [...input.steps, written] };
}

/** A step that is written in the chain, as a function whose body is a chain on its parameter. */
export function literalStep(outer: Context, input: Open): Open {
  const at = outer.body({ defines: outer.defines && 'function' });
  const name = subject(at, input.shape);
  const { code, shape } = range(at, { tame: true });
  const step = functionOf(at, [name], chainOn(name, code));
  const written = markedIf(isMarked(step, 'assigns'), 'opaque', step);
  return at.having('own', { ...input, shape, steps: [...input.steps, written] });
}

/** A chain in a function whose parameter hides a step, or a name that only its definition uses. */
export function hiding(outer: Context): string {
  const { choices, draft } = outer;
  const at = outer.body({ depth: outer.depth, wantsOwnStep: true });
  const chain = consumed(at);
  const mentioned = new Set(wordsOf(chain));
  const steps = [...mentioned].filter((word) => /^own\d/.test(word));
  const free = steps
    .flatMap((name) => [...wordsBehind(at, name)])
    .filter((word) => draft.declarations.has(word) && !mentioned.has(word));
  const names = free.length > 0 && !choices.chance(0.25) ? free : steps;
  if (names.length === 0) return `(() => ${chain})()`;
  const name = choices.pick(names);
  at.declared.add(name);
  const body = chain.replace(/[\w$]+/g, (word) => markedIf(word === name, 'opaque', word));
  const standIn = `(...args) => (${at.log('...args')}, (range) => range)`;
  return `((${name}) => ${body})(${standIn})`;
}
