// Draws the chains of the generated application.
import { sumBy } from 'es-toolkit';
import { sampleWithReplacement, shuffle } from 'simple-statistics';
import { array, one, optional, type Value } from './callbacks.js';
import { type Call, callsOf, type Operator, type Shape, weights } from './steps.js';

export type Random = () => number;

export interface Step extends Call {
  operator: Operator;
}

export interface Chain {
  source: Shape;
  steps: Step[];
}

/** The number of steps in a chain, before any `toArray()`. */
const lengths = [2, 2, 3, 3, 3, 4, 4, 5];

/** How many versions of a chain are grown side by side. */
const drafts = 100;

const values: Value[] = ['user', 'order', 'product', 'task', 'text', 'amount'];

const sources: Shape[] = values.flatMap((value) =>
  [one, one, one, one, optional, array].flatMap((form): Shape[] => [
    { holder: 'list', element: form(value) },
    { holder: 'dictionary', element: form(value) },
  ]),
);

export function choose<T>(options: readonly T[], random: Random): T {
  return options[Math.floor(random() * options.length)];
}

/** At least `count` operators, in the proportions of their weights, and in random order. */
function shuffledDeck(count: number, random: Random): Operator[] {
  const operators = Object.keys(weights) as Operator[];
  const scale = count / sumBy(operators, (operator) => weights[operator]);
  const deck = operators.flatMap((operator) =>
    Array<Operator>(Math.ceil(weights[operator] * scale)).fill(operator),
  );
  return shuffle(deck, random);
}

/** `chain` with a call of `operator` added, if one is well-formed there. */
function extend(chain: Chain, operator: Operator, isLast: boolean, random: Random): Chain[] {
  const previous = chain.steps.at(-1);
  const shape = previous ? previous.gives : chain.source;
  const repeats = operator === previous?.operator && operator !== 'map' && operator !== 'filter';
  if (!shape || repeats) return [];
  const calls = callsOf[operator](shape).filter(({ gives }) => gives || isLast);
  if (calls.length === 0) return [];
  return [{ ...chain, steps: [...chain.steps, { operator, ...choose(calls, random) }] }];
}

/**
 * Takes each step from as near the top of the deck as will fit. The operators come first and the
 * source and callbacks are made to suit them, so one that needs a rare shape still gets its share.
 */
function deal(deck: Operator[], length: number, random: Random): Chain {
  let versions: Chain[] = sources.map((source) => ({ source, steps: [] }));
  for (let left = length; left > 0; left--) {
    const sampled = sampleWithReplacement(versions, drafts, random);
    for (const [index, operator] of deck.entries()) {
      const longer = sampled.flatMap((chain) => extend(chain, operator, left === 1, random));
      if (longer.length === 0) continue;
      versions = longer;
      deck.splice(index, 1);
      break;
    }
  }
  return choose(versions, random);
}

export function drawChains(count: number, random: Random): Chain[] {
  const wanted = sampleWithReplacement(lengths, count, random);
  const deck = shuffledDeck(sumBy(wanted, Number), random);
  return wanted.map((length) => deal(deck, length, random));
}
