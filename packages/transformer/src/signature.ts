/** What an argument must be. */
export type Parameter =
  /** A function that may be inlined. */
  | 'callback'
  /** The same, or `undefined`. */
  | 'maybeCallback'
  /** The same, or left out in another way: as the index that a function gets when it is a callback. */
  | 'optionalCallback'
  /** A callback that gives a sort key, and may be wrapped in `descending`. */
  | 'key'
  /** A function that is handed to the engine. It is left out as an `optionalCallback` is. */
  | 'comparator'
  /** A function whose identity matters. */
  | 'function'
  /** A number of at least 0. */
  | 'count'
  /** A number of at least 1. */
  | 'size'
  /** A number of either sign. */
  | 'offset'
  /** The same, or `undefined` for Infinity. */
  | 'end'
  | 'string'
  /** A string, or `undefined` for a comma. */
  | 'separator'
  /** The options of `lines`. */
  | 'lineOptions'
  | 'range'
  | 'finiteRange'
  | 'value';

/** How an operator is called. The recogniser knows operators by this alone. */
export interface Signature {
  role: 'source' | 'adaptor' | 'terminal';
  /**
   * Its arguments in order, by the names that errors give them, without the range that an adaptor
   * or terminal is applied to.
   */
  parameters: Readonly<Record<string, Parameter>>;
  /** How many of its last parameters may be left out. */
  optional?: number;
  /** Its last parameter may be repeated. */
  rest?: boolean;
  /** The name that errors give it, if it is exported under several. */
  name?: string;
  /** It has only one of the two call forms. */
  only?: 'direct' | 'step';
  /** Its callback returns a range, which may be a chain: always, or if the next step flattens. */
  nests?: 'always' | 'flattened';
  /** It reads each of its elements as a range. */
  flattens?: boolean;
  /** It refuses an endless range. */
  finite?: boolean;
  /** It reads a plain object as its entries. */
  readsObjects?: boolean;
  /** It belongs to the async entry point. */
  isAsync?: boolean;
  /** The runtime makes its view, and the chain after it is fused. */
  actsAsSource?: boolean;
}

/** These take only functions, and give one. */
const COMBINERS: readonly string[] = ['compose', 'adaptor', 'descending'];

/** The exports that are no operators, and mean the same in both entry points. */
export const SHARED: readonly string[] = ['pipe', ...COMBINERS];

/** The least value of each kind of parameter that is a number. */
export const LEAST: Partial<Record<Parameter, number>> = {
  count: 0,
  size: 1,
  offset: -Infinity,
  end: -Infinity,
};

export function isCombiner(name: string | undefined): boolean {
  return name !== undefined && COMBINERS.includes(name);
}

/** The name by which an export of the async entry point is known. */
export function asyncName(name: string): string {
  return SHARED.includes(name) ? name : `async.${name}`;
}

function entryAt({ parameters }: Signature, position: number): [string, Parameter] {
  const entries = Object.entries(parameters);
  return entries[Math.min(position, entries.length - 1)];
}

export function parameterAt(signature: Signature, position: number): Parameter {
  return entryAt(signature, position)[1];
}

export function argumentName(signature: Signature, position: number): string {
  return entryAt(signature, position)[0];
}

export function isRangeParameter(parameter: Parameter): boolean {
  return parameter === 'range' || parameter === 'finiteRange';
}

export function isCallbackParameter(parameter: Parameter): boolean {
  return ['callback', 'maybeCallback', 'optionalCallback', 'key'].includes(parameter);
}

/** Whether the operator takes `count` arguments, apart from the range that it is applied to. */
export function takes({ parameters, optional = 0, rest }: Signature, count: number): boolean {
  const most = Object.keys(parameters).length;
  return count >= most - optional && (rest === true || count <= most);
}

/** Which argument marks the step form. It is the second of `equal(a, b)`, since `a` is a range either way. */
export function markerPosition({ parameters }: Signature): 0 | 1 {
  return isRangeParameter(Object.values(parameters)[0]) ? 1 : 0;
}

/** The `typeof` of the argument that marks the step form, where the count of them does not. */
export function stepMarker(signature: Signature): 'string' | 'number' | 'function' | 'options' {
  const first = parameterAt(signature, 0);
  if (first === 'offset') return 'number';
  if (first === 'lineOptions') return 'options';
  return first === 'separator' ? 'string' : 'function';
}

/** Whether `undefined` in its place marks the step form too. */
export function takesUndefined(signature: Signature): boolean {
  const parameter = parameterAt(signature, markerPosition(signature));
  return ['optionalCallback', 'comparator', 'separator', 'lineOptions'].includes(parameter);
}
