// The operators of the generated application: how often each is used, and what it can follow.
import {
  array,
  type Element,
  isRecord,
  nameOf,
  one,
  type Projection,
  projectionsOf,
} from './callbacks.js';

/** How often real pipes use each operator. */
export const weights = {
  map: 159,
  filter: 93,
  compact: 49,
  sortBy: 43,
  flatten: 43,
  distinct: 39,
  values: 37,
  mapValues: 30,
  groupBy: 27,
  entries: 26,
  flatMap: 23,
  forEach: 19,
  keys: 10,
  difference: 10,
  join: 10,
  union: 10,
  toObject: 10,
  find: 10,
  some: 10,
  concatWith: 10,
  sort: 10,
};

export type Operator = keyof typeof weights;

/** What a step is given: elements, `[key, element]` pairs, or an object or Map of elements. */
export interface Shape {
  holder: 'list' | 'pairs' | 'dictionary';
  element: Element;
}

export interface Callback {
  parameters: string;
  body: string;
}

export interface Call {
  callback?: Callback;
  literal?: string;
  /** The shape of a second range, which the chain's function takes as a parameter. */
  other?: Shape;
  /** Absent if no step can follow. */
  gives?: Shape;
}

const list = (element: Element): Shape => ({ holder: 'list', element });
const pairs = (element: Element): Shape => ({ holder: 'pairs', element });

const isTest = ({ value }: Element): boolean => value === 'flag';
const isResult = (element: Element): boolean => !isTest(element);
const isArray = ({ form }: Element): boolean => form === 'array';
const isKey = ({ value, form }: Element): boolean =>
  form === 'one' && (value === 'text' || value === 'amount');

function projections({ element }: Shape, suits: (gives: Element) => boolean): Projection[] {
  return projectionsOf(element).filter(({ gives }) => suits(gives));
}

/** A call for each callback over the elements, or the values of pairs, whose result suits. */
function callsWith(
  shape: Shape,
  suits: (gives: Element) => boolean,
  gives?: (result: Element) => Shape,
): Call[] {
  if (shape.holder === 'dictionary') return [];
  const name = nameOf(shape.element);
  const parameters = shape.holder === 'pairs' ? `[, ${name}]` : name;
  return projections(shape, suits).map((projection) => ({
    callback: { parameters, body: projection.body },
    gives: gives?.(projection.gives),
  }));
}

function map(shape: Shape): Call[] {
  const name = nameOf(shape.element);
  if (shape.holder !== 'pairs') return callsWith(shape, isResult, list);
  const parameters = `[key, ${name}]`;
  return projections(shape, isKey).flatMap(({ body, gives }) => [
    { callback: { parameters, body: `\`\${key}: \${${body}}\`` }, gives: list(one('text')) },
    { callback: { parameters, body: `[key, ${body}]` }, gives: pairs(gives) },
  ]);
}

function mapValues(shape: Shape): Call[] {
  return shape.holder === 'list' ? [] : callsWith(list(shape.element), isResult, pairs);
}

function forEach(shape: Shape): Call[] {
  return callsWith(shape, isKey).map(({ callback }) => ({
    callback: callback && { ...callback, body: `log.push(${callback.body})` },
  }));
}

function sort(shape: Shape): Call[] {
  const body = shape.element.value === 'text' ? 'a.localeCompare(b)' : 'b - a';
  return when(isListOf(shape, isKey), { callback: { parameters: 'a, b', body }, gives: shape });
}

function isListOf({ holder, element }: Shape, suits: (element: Element) => boolean): boolean {
  return holder === 'list' && suits(element);
}

const when = (fits: boolean, call: Call): Call[] => (fits ? [call] : []);

const withOther = (shape: Shape): Call[] =>
  when(
    isListOf(shape, ({ form }) => form === 'one'),
    { other: shape, gives: shape },
  );

/** The well-formed calls of each operator on a shape. */
export const callsOf: Record<Operator, (shape: Shape) => Call[]> = {
  map,
  filter: (shape) => callsWith(shape, isTest, () => shape),
  compact: (shape) =>
    when(
      isListOf(shape, ({ form }) => form === 'optional'),
      { gives: list(one(shape.element.value)) },
    ),
  sortBy: (shape) => callsWith(shape, isKey, () => shape),
  flatten: (shape) => when(isListOf(shape, isArray), { gives: list(one(shape.element.value)) }),
  distinct: (shape) =>
    isRecord(shape.element.value)
      ? callsWith(shape, isKey, () => shape)
      : when(isListOf(shape, isKey), { gives: shape }),
  values: ({ holder, element }) => when(holder !== 'list', { gives: list(element) }),
  mapValues,
  groupBy: (shape) =>
    isListOf(shape, ({ form }) => form === 'one')
      ? callsWith(shape, isKey, () => ({
          holder: 'dictionary',
          element: array(shape.element.value),
        }))
      : [],
  entries: ({ holder, element }) => when(holder === 'dictionary', { gives: pairs(element) }),
  flatMap: (shape) => callsWith(shape, isArray, ({ value }) => list(one(value))),
  forEach,
  // A dictionary of arrays may come from `groupBy`, whose keys need not be text.
  keys: ({ holder, element }) =>
    when(holder === 'dictionary' && !isArray(element), { gives: list(one('text')) }),
  difference: withOther,
  join: (shape) => when(isListOf(shape, isKey), { literal: "', '" }),
  union: withOther,
  toObject: ({ holder }) => when(holder === 'pairs', {}),
  find: (shape) => callsWith(shape, isTest),
  some: (shape) => callsWith(shape, isTest),
  concatWith: withOther,
  sort,
};

/** Whether a chain that stops at this step has its result, and so needs no `toArray()`. */
export function isConsumed(operator: Operator, { gives }: Call): boolean {
  return !gives || operator === 'sortBy' || operator === 'sort' || operator === 'groupBy';
}
