// Arguments and other small expressions.
import { consumed } from './chains.js';
import { type Context, type Expression, SCALAR } from './context.js';
import { loweredExpression } from './lowered.js';
import { marked } from './marks.js';

const ODD = [
  "'a'",
  'undefined',
  'null',
  'NaN',
  '-0',
  '-1',
  '1.5',
  'true',
  '2n',
  '1e21',
  '{ length: 1 }',
];
const BAD_COUNTS = ['-1', 'NaN', 'undefined', "'2'", 'null', '-0.5', '2n', '[]', '0'];

export const counter = (at: Context): string => at.shared('n', 'let n = 1');

export const sharedArray = (at: Context): string => at.shared('xs', 'const xs = [3, 1, 4, 1, 5]');

/** `code`, often in a form whose value or time of evaluation only the running program knows. */
export function computed(at: Context, code: string): string {
  return at.choices.weigh(
    [10, () => at.dress(code)],
    [4, () => `pass(${at.draft.tag()}, ${code})`],
    [
      at.suspend !== undefined && 2,
      () => marked('suspends', at.suspend === 'await' ? `(await (${code}))` : `(yield, ${code})`),
    ],
  );
}

/** What stands for an optional argument that is left out. */
export function leftOut(at: Context): string {
  return computed(at, at.choices.pick(['undefined', 'undefined', 'void 0']));
}

export function variable(at: Context): Expression {
  return at.variables.length > 0
    ? at.choices.pick(at.variables.slice(-4).reverse())
    : { code: counter(at), shape: SCALAR };
}

export function value(at: Context): Expression {
  const { choices } = at;
  const scalar = (make: () => string) => () => ({ code: make(), shape: SCALAR });
  return choices.part('value', () =>
    choices.weigh(
      [6, scalar(() => computed(at, String(choices.below(5))))],
      [6, () => variable(at)],
      [2, scalar(() => `(${choices.pick(ODD)})`)],
      [1, scalar(() => `${counter(at)}++`)],
      [0.5, scalar(() => `boxed(${at.draft.tag()})`)],
      [0.5, scalar(() => choices.pick(['(() => 1)', '(function () { })']))],
      [0.5, scalar(() => (at.hasArguments && choices.chance(0.5) ? 'arguments[0]' : 'this'))],
      [at.privileges.length > 0 && 8, scalar(() => choices.pick(at.privileges))],
      [at.draft.dialect.compiler ? 3 : 0.3, scalar(() => loweredExpression(at))],
      [at.roomy && 1.5, scalar(() => consumed(at.inner()))],
    ),
  );
}

/** A count of at least `least`, or now and then a bad one. It is finite if it must be `bounded`. */
export function count(at: Context, least: number, bounded?: boolean): string {
  const { choices } = at;
  const given = bounded ? [] : at.parameters('count');
  return choices.part('count', () =>
    choices.weigh(
      [30, () => computed(at, String(least + choices.pick([1, 0, 2, 1, 2, 2, 3, 4])))],
      [4, () => `small(${value(at).code}) + ${least}`],
      [2, () => computed(at, choices.pick(['1.5', '2.9', '9', least ? '10' : '-0', '0x2']))],
      [!bounded && 1.5, () => computed(at, choices.pick(['Infinity', '1e21', '1e999']))],
      [0.6, () => computed(at, choices.pick(BAD_COUNTS))],
      [given.length > 0 && 120, () => choices.pick([...given, given.join(' * ')])],
    ),
  );
}

/** A position for `slice`, which may count from the back. */
export function offset(at: Context, bounded?: boolean): string {
  return at.choices.weigh(
    [5, () => count(at, 0, bounded)],
    [3, () => computed(at, at.choices.pick(['-1', '-2', '-3', '-9', '-1.5', '-0.5']))],
    [1, () => `-(${count(at, 0, bounded)})`],
  );
}
