import { array, element, helper, UNDEFINED } from '../code/build.js';
import type { Expr } from '../code/tree.js';
import type { Writer } from '../code/writer.js';

/**
 * An element: the variable or literal that holds it, or the parts of a tuple that is not allocated
 * until something could see it. It is good until the next element is pulled.
 */
export type Value = Expr | Tuple;

export type Tuple = readonly Value[];

export function isTuple(value: Value): value is Tuple {
  return Array.isArray(value);
}

export function partOf(tuple: Tuple, position: number): Value {
  return position < tuple.length ? tuple[position] : UNDEFINED;
}

export function codeOf(value: Value): Expr {
  return isTuple(value) ? array(...value.map(codeOf)) : value;
}

/** Allocates a tuple. The result must be used from here on, so that there is only one. */
export function allocate(out: Writer, value: Value): Expr {
  return isTuple(value) ? out.hold('tuple', codeOf(value)) : value;
}

/** Copies a value into new variables. */
export function copy(out: Writer, value: Value): Value {
  return isTuple(value) ? value.map((part) => copy(out, part)) : out.variable('ahead', value);
}

/** Sets the variables that `copy` made to another value of the same shape. */
export function store(out: Writer, held: Value, value: Value): void {
  if (!isTuple(held)) out.set(held, codeOf(value));
  else for (const [position, part] of held.entries()) store(out, part, (value as Tuple)[position]);
}

/** The two parts of an element that the function `name` needs to be a pair. */
export function pairOf(out: Writer, value: Value, name: string): [Value, Value] {
  if (isTuple(value)) return [partOf(value, 0), partOf(value, 1)];
  const key = out.hold('key', element(helper('checkPair', name, value), 0));
  return [key, out.hold('value', element(value, 1))];
}
