/**
 * What an argument must be. A `callback` may be inlined, and a `function` never is. A `count` is
 * a number of at least 0, and a `size` one of at least 1.
 */
export type Parameter = 'callback' | 'function' | 'count' | 'size' | 'string' | 'range' | 'value';

/** How an operator is called. The recogniser knows operators by this alone. */
export interface Signature {
  role: 'source' | 'adaptor' | 'terminal';
  /** Its arguments, without the range that an adaptor or terminal is applied to. */
  parameters: readonly Parameter[];
  /** Its last parameter may be left out. */
  optional?: boolean;
  /** It takes any number of ranges, and at least this many. */
  ranges?: number;
  /** It has only one of the two call forms. */
  only?: 'direct' | 'step';
  /** Its callback returns a range, which may be a chain: always, or if the next step flattens. */
  nests?: 'always' | 'flattened';
  /** It reads each of its elements as a range. */
  flattens?: boolean;
  /** It refuses an endless range. */
  finite?: boolean;
}

export function parameterAt(signature: Signature, position: number): Parameter {
  return signature.ranges === undefined ? signature.parameters[position] : 'range';
}

/** Whether the operator takes `count` arguments, apart from the range that it is applied to. */
export function takes(signature: Signature, count: number): boolean {
  if (signature.ranges !== undefined) return count >= signature.ranges;
  const most = signature.parameters.length;
  return count === most || (signature.optional === true && count === most - 1);
}

/** The `typeof` of a first argument that marks the step form, where the count of them does not. */
export function stepMarker(signature: Signature): 'string' | 'function' {
  return signature.parameters[0] === 'string' ? 'string' : 'function';
}
