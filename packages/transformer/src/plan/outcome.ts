import type { Chain, Step } from '../recognise/chain.js';
import type { Recogniser } from '../recognise/recogniser.js';

/** What a chain gives: a view, the result of a terminal, or something that cannot be known. */
export type Outcome = 'view' | 'result' | 'unknown';

/** The outcome of the last of `steps`. Steps that do nothing have none. */
export function outcomeOfSteps(
  recogniser: Recogniser,
  steps: readonly Step[],
): Outcome | undefined {
  for (const step of steps.toReversed()) {
    if (step.kind === 'opaque') return 'unknown';
    if (step.kind === 'call') return step.signature.role === 'terminal' ? 'result' : 'view';
    if (step.kind === 'function') return outcomeOf(recogniser, recogniser.chainOf(step.body));
    const outcome = outcomeOfSteps(recogniser, step.kind === 'named' ? [step.step] : step.steps);
    if (outcome) return outcome;
  }
  return undefined;
}

export function outcomeOf(recogniser: Recogniser, outermost: Chain | undefined): Outcome {
  let chain = outermost;
  while (chain?.kind === 'pipe') {
    const outcome = outcomeOfSteps(recogniser, chain.steps);
    if (outcome) return outcome;
    chain = recogniser.chainOf(chain.input);
  }
  return chain?.kind === 'call' ? 'view' : 'unknown';
}
