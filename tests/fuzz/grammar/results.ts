// What callbacks return.
import { operand } from './chains.js';
import { type Context, type Expression, SCALAR, tupleOf } from './context.js';
import { value, variable } from './values.js';

/** It must evaluate `seen`, which gives a number from 0 to 5. */
export type Result = (at: Context, seen: string) => Expression;

/** Stands for `seen` in a callback that logs nothing. */
export const SILENT = '3';

function after(seen: string, { code, shape }: Expression): Expression {
  return { code: seen === SILENT ? code : `(${seen}, ${code})`, shape };
}

export function test(at: Context, seen: string): Expression {
  return {
    code: seen + at.choices.pick([' > 1', '', ' > 3', ' % 2 || null', ' >= 0', ' in [1, , 1, 1]']),
    shape: SCALAR,
  };
}

/** Mostly false, so that `dropWhile` leaves something. */
export function seldom(_at: Context, seen: string): Expression {
  return { code: `${seen} > 3`, shape: SCALAR };
}

export function order(_at: Context, seen: string): Expression {
  return { code: `${seen} - 2`, shape: SCALAR };
}

/** Often nothing, and often falsy without being nothing. */
export function nullable(_at: Context, seen: string): Expression {
  return { code: `[null, void 0, 0, '', 1, NaN][${seen}]`, shape: SCALAR };
}

export function anything(at: Context, seen: string): Expression {
  const pair = ({ code, shape }: Expression) => ({
    code: `[${seen}, ${code}]`,
    shape: tupleOf(SCALAR, shape),
  });
  return at.choices.weigh(
    [4, () => ({ code: seen, shape: SCALAR })],
    [4, () => after(seen, value(at))],
    [1, () => ({ code: `${seen} + ${variable(at).code}`, shape: SCALAR })],
    [2, () => pair(value(at))],
  );
}

export function someRange(at: Context, seen: string): Expression {
  const { code, shape } = operand(at, { tame: true });
  const one = { code, shape: { each: shape } };
  if (!at.choices.chance(0.25)) return after(seen, one);
  return { ...one, code: `${seen} > 2 ? ${code} : ${someRange(at, SILENT).code}` };
}
