// Steps that a program defines for itself, out of the built-in ones.
import { spell } from '../dialect.js';
import { FEATURES } from '../features.js';
import { callback } from './callbacks.js';
import { close, consumed, type Open, range, stepsOver } from './chains.js';
import { type Context, SCALAR, type Shape } from './context.js';
import { anything, test } from './results.js';
import { count, value } from './values.js';

type Role = 'count' | 'callback' | 'value';

/** Declares parameters in `at`, so that the steps written there use them. */
function parameters(at: Context, roles: Role[]): string[] {
  const { choices } = at;
  const list = roles.map((role) => {
    const fallback = role === 'callback' ? `(it) => ${at.log('it')}` : count(at.inner(), 1);
    const name = at.variable(SCALAR, choices.chance(0.15));
    at.given = [...at.given, { role, name }];
    return choices.chance(0.2) ? `${name} = ${fallback}` : name;
  });
  if (choices.chance(0.08)) list.push(`...${at.variable({ each: SCALAR })}`);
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
    [16, () => args],
    [2, () => args.slice(0, -1)],
    [2, () => [...args, choices.chance(0.5) ? at.log() : write.value()]],
    [1, () => [...args.slice(0, -1), 'void 0']],
    [0.7, () => [`...[${args.join(', ')}]`]],
  );
}

/** Takes a parameter for the range. Mostly, nothing but the chain mentions it. */
function subject(at: Context, shape: Shape): string {
  const name = at.choices.chance(0.15) ? at.variable({ each: shape }) : at.name();
  at.subject = { code: name, shape };
  return name;
}

function functionOf(at: Context, list: string[], result: string, name?: string): string {
  const block = (): string => {
    const effect = at.choices.chance(0.2) ? `${at.log()}; ` : '';
    return `{ ${effect}return ${result}; }`;
  };
  if (name !== undefined) return `function ${name}(${list.join(', ')}) ${block()}`;
  return `(${list.join(', ')}) => ${at.choices.chance(0.2) ? block() : result}`;
}

/** Declares `name`, mostly so that it is certain what the name means where it is used. */
function define(
  at: Context,
  name: string,
  write: (name?: string) => string,
  hoists: boolean,
): void {
  const { choices, draft } = at;
  const other = `(...args) => (${at.log('...args')}, ${at.call('drop', '1')})`;
  const declared = (keyword: string): string =>
    hoists && choices.chance(0.3) ? write(name) : `${keyword} ${name} = ${write()};`;
  const code = choices.weigh(
    [20, () => declared('const')],
    [1, () => declared(choices.pick(['let', 'var']))],
    [1.5, () => `${declared('let')} ${name} = ${other};`],
    [1, () => `${declared('let')} if (${at.log()} > 2) [${name}] = [${other}];`],
    [
      hoists && !draft.dialect.modules && 0.5,
      () => `${write(name)} function ${name}() { return ${at.call('drop', '2')}; }`,
    ],
  );
  (choices.chance(0.08) ? draft.lateDeclarations : draft.declarations).set(name, code);
}

/**
 * Applies a new step of the program's own to `input`, which must be tame. If `ends`, the step may
 * hold the terminal.
 */
export function ownStep(at: Context, input: Open, ends = false): Open {
  const { choices, draft } = at;
  at.excuse('any');
  draft.budget--;
  const name = `own${draft.tag()}`;
  const place = at.atTop().body();
  const kind = choices.pick(
    ends
      ? ['adaptor', 'function', 'curried']
      : ['factory', 'factory', 'adaptor', 'adaptor', 'function', 'curried'],
  );
  const roles = choices.list('parameter', kind === 'function' ? 1 : 2, () =>
    choices.pick<Role>(['count', 'count', 'callback', 'value']),
  );
  const takesRange = kind === 'adaptor' || kind === 'function';
  const list = [...(takesRange ? [subject(place, input.shape)] : []), ...parameters(place, roles)];
  let { shape } = input;
  const chain = (inside: Context): string => {
    if (ends) return consumed(inside);
    const made = range(inside, { tame: true });
    shape = made.shape;
    return made.code;
  };
  const results = {
    factory() {
      const made = stepsOver(place, shape);
      shape = made.shape;
      const alone = made.steps.length === 1 && choices.chance(0.7);
      return alone ? made.steps[0] : place.call('compose', ...made.steps);
    },
    curried() {
      const inside = place.body();
      return functionOf(inside, [subject(inside, shape)], chain(inside));
    },
  };
  const result = takesRange ? chain(place) : results[kind]();
  const written = (own?: string): string => functionOf(place, list, result, own);
  const asStep = (step: string): Open =>
    at.having('own', { ...input, shape, steps: [...input.steps, step] });
  if (kind === 'adaptor') define(place, name, () => place.call('adaptor', written()), false);
  else define(place, name, written, true);
  const direct = takesRange && choices.chance(0.3);
  if (kind === 'function' && !direct) return asStep(name);
  const source = direct ? [close(at, input).code] : [];
  const call = `${name}(${[...source, ...argumentsFor(at, roles, input.shape)].join(', ')})`;
  return direct ? { ...asStep(''), code: call, steps: [] } : asStep(call);
}

/** A step that is written in the chain, as a function whose body is a chain on its parameter. */
export function literalStep(outer: Context, input: Open): Open {
  outer.excuse('any');
  const at = outer.body();
  const name = subject(at, input.shape);
  const { code, shape } = range(at, { tame: true });
  return at.having('own', {
    ...input,
    shape,
    steps: [...input.steps, functionOf(at, [name], code)],
  });
}

/** A chain in a function whose parameter hides a step, or a name that only its definition uses. */
export function hiding(outer: Context): string {
  const { choices, draft } = outer;
  const wordsOf = (code: string): string[] => code.match(/[\w$]+/g) ?? [];
  const at = outer.body({ depth: outer.depth, wantsOwnStep: true });
  const chain = consumed(at);
  const mentioned = new Set(wordsOf(chain));
  const steps = [...mentioned].filter((word) => /^own\d/.test(word));
  const needed = new Set(steps.flatMap((name) => wordsOf(draft.declarations.get(name) ?? '')));
  const imports = [...draft.used].map((name) => spell(draft.dialect, name));
  const free = [...draft.declarations.keys(), ...imports, 'log', 'pass', 'small'].filter(
    (name) => needed.has(name) && !mentioned.has(name) && !Object.hasOwn(FEATURES, name),
  );
  const names = free.length > 0 && !choices.chance(0.25) ? free : steps;
  if (names.length === 0) return `(() => ${chain})()`;
  const standIn = `(...args) => (${at.log('...args')}, (range) => range)`;
  return `((${choices.pick(names)}) => ${chain})(${standIn})`;
}
