// Builds small expressions as text, folding what is known at compile time.

/** A condition that is known now, or else the code that tells it at run time. */
export type Flag = boolean | string;

const ATOM = /^[\w$.]+$/;
const CALL = /^[\w$.]+\([^()]*\)$/;

export function isAtom(code: string): boolean {
  return ATOM.test(code);
}

/** `code` in a form that any operator can take. */
export function group(code: string): string {
  return isAtom(code) || CALL.test(code) ? code : `(${code})`;
}

export function constantOf(code: string): number | undefined {
  return /^(-?\d[\d.e+-]*|Infinity)$/.test(code) ? Number(code) : undefined;
}

export function not(flag: Flag): Flag {
  if (typeof flag === 'boolean') return !flag;
  if (flag.startsWith('!') && isAtom(flag.slice(1))) return flag.slice(1);
  return `!${group(flag)}`;
}

function join(operator: string, decisive: boolean, flags: readonly Flag[]): Flag {
  if (flags.includes(decisive)) return decisive;
  const open = [...new Set(flags)].filter((flag) => typeof flag === 'string');
  if (open.length <= 1) return open[0] ?? !decisive;
  const looser = decisive ? /\?|&&/ : /\?|\|\|/;
  return open.map((flag) => (looser.test(flag) ? `(${flag})` : flag)).join(operator);
}

export function and(...flags: Flag[]): Flag {
  return join(' && ', false, flags);
}

export function or(...flags: Flag[]): Flag {
  return join(' || ', true, flags);
}

export function choose(flag: Flag, yes: string, no: string): string {
  if (typeof flag === 'boolean') return flag ? yes : no;
  if (yes === no) return yes;
  const [test, first] = [flag, yes].map((code) => (code.includes('?') ? `(${code})` : code));
  return `${test} ? ${first} : ${no}`;
}

function fold(a: string, b: string, operate: (a: number, b: number) => number): string | undefined {
  const result = operate(constantOf(a) ?? Number.NaN, constantOf(b) ?? Number.NaN);
  return result >= 0 && !Object.is(result, -0) ? String(result) : undefined;
}

/** `code` in a form that can stand on the left of `+`, `-` or a comparison. */
function term(code: string): string {
  return /[?|&]/.test(code) ? `(${code})` : code;
}

export function plus(a: string, b: string): string {
  if (a === '0' || b === '0') return a === '0' ? b : a;
  return fold(a, b, (x, y) => x + y) ?? `${term(a)} + ${group(b)}`;
}

export function minus(a: string, b: string): string {
  return b === '0' ? a : (fold(a, b, (x, y) => x - y) ?? `${term(a)} - ${group(b)}`);
}

export function times(a: string, b: string): string {
  return b === '1' ? a : (fold(a, b, (x, y) => x * y) ?? `${group(a)} * ${group(b)}`);
}

export function less(a: string, b: string): Flag {
  const [x, y] = [constantOf(a), constantOf(b)];
  return x !== undefined && y !== undefined ? x < y : `${term(a)} < ${term(b)}`;
}

export function isInfinite(code: string): Flag {
  const constant = constantOf(code);
  return constant === undefined ? `${code} === Infinity` : constant === Infinity;
}

/** Equality as `Array.prototype.includes` has it. */
export function sameValueZero(a: string, b: string): string {
  const strict = `${a} === ${b}`;
  return constantOf(b) === undefined ? `${strict} || (${a} !== ${a} && ${b} !== ${b})` : strict;
}
