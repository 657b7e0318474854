import type { Output } from '../code/output.js';

/**
 * An element: the name or literal that holds it, or the parts of a tuple that is not allocated
 * until something could see it. It is good until the next element is pulled.
 */
export type Value = string | readonly Value[];

export function codeOf(value: Value): string {
  return typeof value === 'string' ? value : `[${value.map(codeOf).join(', ')}]`;
}

/** The variable that holds `value`, unless it is a tuple. */
export function nameOf(value: Value): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** Allocates a tuple. The result must be used from here on, so that there is only one. */
export function allocate(out: Output, value: Value): string {
  return typeof value === 'string' ? value : out.constant('tuple', codeOf(value));
}

/** Returns a function that carries a value from an inner block out to this place. */
export function carrier(out: Output): (value: Value) => Value {
  const mark = out.mark();
  return function carry(value: Value): Value {
    if (typeof value !== 'string') return value.map(carry);
    const name = out.declareAt(mark, 'item');
    out.set(name, value);
    return name;
  };
}

/** Copies a value into new variables. */
export function hold(out: Output, value: Value): Value {
  return typeof value === 'string'
    ? out.variable('ahead', value)
    : value.map((part) => hold(out, part));
}

/** Sets the variables that `hold` made to another value of the same shape. */
export function store(out: Output, held: Value, value: Value): void {
  if (typeof held === 'string') out.set(held, codeOf(value));
  else for (const [position, part] of held.entries()) store(out, part, value[position]);
}

/**
 * The final value of a running total. When a total leaves nested loops just as it is, V8 keeps it
 * boxed inside them, and allocates for each change once it has outgrown 32 bits.
 */
export function finalTotal(out: Output, total: string): string {
  if (!out.nestsLoops) return total;
  return out.constant('result', `typeof ${total} === 'number' ? ${total} * 1 : ${total}`);
}

/** The two parts of an element that the function `name` needs to be a pair. */
export function pairOf(out: Output, value: Value, name: string): [Value, Value] {
  if (typeof value !== 'string') return [value[0], value[1] ?? 'undefined'];
  const key = out.evaluate('key', `${out.file.call('pair', value, `'${name}'`)}[0]`);
  return [key, out.evaluate('value', `${value}[1]`)];
}
