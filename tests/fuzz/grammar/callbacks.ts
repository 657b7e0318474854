import { type Context, type Expression, SCALAR, type Shape } from './context.js';
import { annotation } from './hints.js';
import { Home, homeFor } from './homes.js';
import { isMarked, marked, markedIf, released, unmarked } from './marks.js';
import { type Result, SILENT, someRange } from './results.js';
import { assignment, mutation, statements } from './statements.js';
import { computed, variable } from './values.js';

/** A name or pattern for a value of `shape`. */
export function binding(at: Context, shape: Shape, assignable: boolean): string {
  const { choices } = at;
  const part = (position: number): string =>
    binding(at, shape.parts?.[position] ?? shape.each ?? SCALAR, assignable);
  const apart = shape.each ? 1 : 0.004;
  return choices.part('binding', () =>
    choices.weigh(
      [8, () => at.variable(shape, assignable)],
      [6 * apart, () => `[${part(0)}, ${part(1)}]`],
      [apart, () => `[${part(0)}]`],
      [apart, () => `[, ${part(1)}, ${part(2)}]`],
      [apart / 4, () => '[]'],
      [apart / 2, () => `[${part(0)}, ...${at.variable({ each: SCALAR }, assignable)}]`],
      [apart / 2, () => `[${part(0)}, , ${part(2)} = ${at.log()}]`],
      [apart / 4 + 0.05, () => `{ 0: ${part(0)}, ...${at.variable(SCALAR, assignable)} }`],
      [apart / 2 + 0.1, () => `{ 0: ${part(0)}, length: ${at.variable(SCALAR, assignable)} }`],
    ),
  );
}

function parameters(at: Context, given: Shape[]): string {
  const { choices } = at;
  const length = choices.pick([given.length - 1, given.length - 1, given.length, 1, 2, 1, 0, 3]);
  const list = Array.from({ length }, (_, position) => {
    const code = binding(at, given[position] ?? SCALAR, true);
    const typed = choices.chance(0.3) ? code + annotation(at) : code;
    return choices.chance(0.03) ? `${typed} = ${at.log()}` : typed;
  });
  if (choices.chance(0.04)) list.push(`...${at.variable({ each: SCALAR })}`);
  return list.join(', ');
}

/** `fuel` demands that every call logs. */
function literal(outer: Context, given: Shape[], result: Result, fuel: boolean): Expression {
  const { choices } = outer;
  const arrow = !choices.chance(0.12);
  const at = outer.body(arrow ? {} : { hasArguments: true, privileges: [] });
  const name = arrow ? '' : choices.pick(['', 'self']);
  const list = parameters(at, given);
  const seen = [...at.declared];
  const home = new Home(at);
  at.homes = [...outer.homes, home];
  if (!arrow && choices.chance(0.4)) seen.push(choices.pick(['this', '...arguments', name || '0']));
  if (outer.variables.length > 0 && choices.chance(0.6)) seen.push(variable(outer).code);
  const logged = (place: Context): string => {
    const { habit } = place.draft;
    if (!habit || !choices.chance(0.7))
      return !fuel && choices.chance(0.1) ? SILENT : at.log(...seen);
    return `(${habit === 'mutates' ? mutation(place) : assignment(place)}, ${at.log(...seen)})`;
  };
  const returned = (place: Context): Expression =>
    choices.part('result', () => result(place, logged(place)));
  if (arrow && !choices.chance(0.3)) {
    const { code, shape } = returned(at);
    const body = home.prologue ? `{\n${home.prologue}return ${code}; }` : code;
    return { code: at.draft.names.lend(at.declared, `(${list}) => ${body}`), shape };
  }
  at.jumps = [() => `return ${returned(at.inner()).code}`];
  const lines = statements(at, 3);
  const { code, shape } = returned(at);
  const last = at.end(
    result !== someRange && choices.chance(0.05) ? `void (${code})` : `return ${code}`,
  );
  const body = `{\n${home.prologue}${lines}\n${last} }`;
  const whole = arrow ? `(${list}) => ${body}` : `function ${name}(${list}) ${body}`;
  return { code: at.draft.names.lend(at.declared, whole), shape };
}

function notFunction(at: Context): Expression {
  const code = computed(at, at.choices.pick(['undefined', '1', "'f'", '[1]']));
  return { code: /^\(*[\d']/.test(code) ? marked('uncallable', code) : code, shape: SCALAR };
}

/** A callback that holds one of these may have to stay a function. */
const NEEDS_FUNCTION = /\b(var|using|function|class|enum|await|yield)\b|[a-z]\d+: /;

/**
 * An arrow with plain parameters, which returns in one place and assigns to nothing. In a module, a
 * parameter with the name of an export may stop even that.
 */
function isSureToNest(at: Context, code: string): boolean {
  const text = unmarked(code);
  const [head, body] = text.split(' => ');
  if (at.draft.dialect.modules || isMarked(code, 'assigns') || NEEDS_FUNCTION.test(text))
    return false;
  if (/ = |\.\.\./.test(head) || (head.includes('[') && head.includes('{'))) return false;
  return !body.startsWith('{') || text.match(/\breturn\b/g).length === 1;
}

/** A callback that is declared in a scope around the chain, and passed by its name. */
function namedFunction(user: Context, given: Shape[], result: Result, fuel: boolean): Expression {
  const home = homeFor(user);
  const { code, shape } = literal(home.place(user), given, result, fuel);
  const name = `named${user.draft.tag()}`;
  const declaration = code.startsWith('function (')
    ? code.replace('function ', `function ${name}`)
    : `const ${name} = ${code};`;
  return user.having('named', { code: home.declare(name, released(declaration)), shape });
}

/** A function of values of the shapes `given`. Its `shape` is that of its result. */
export function callback(at: Context, given: Shape[], result: Result, fuel = false): Expression {
  const { choices } = at;
  const held = (wrap: (code: string) => string) => (): Expression => {
    const { code, shape } = literal(at, given, result, fuel);
    return { code: wrap(released(code)), shape };
  };
  const named = (code: string) => (): Expression => ({ code, shape: SCALAR });
  const loose = result !== someRange;
  const passed = loose && !fuel ? at.parameters('callback') : [];
  return choices.part('callback', () =>
    choices.weigh(
      [
        30,
        () => {
          const { code, shape } = literal(at, given, result, fuel);
          const mayBeCalled = !loose && !isSureToNest(at, code);
          return { code: markedIf(mayBeCalled, 'innerView', at.dress(code)), shape };
        },
      ],
      [3, held((code) => `pass(${at.draft.tag()}, ${code})`)],
      [3, () => namedFunction(at, given, result, fuel)],
      [loose && 1.5, () => named(sharedFunction(at))()],
      [
        loose && 0.4,
        () => named(at.shared('declared', 'function declared(a) { return log(0, a, this); }'))(),
      ],
      [loose && !fuel && 0.2, named('function* (a) { yield a; }')],
      [0.15, () => notFunction(at)],
      [passed.length > 0 && 60, () => named(choices.pick(passed))()],
    ),
  );
}

export const sharedFunction = (at: Context): string =>
  at.shared('fn', 'let fn = function (a, b) { return log(0, a, b, this); }');
