import type { Expression } from 'typescript';
import type { Chain, Step } from './chain.js';

interface Chains {
  chainOf(node: Expression): Chain | undefined;
}

/** What a chain gives: a view, the result of a terminal, or something that cannot be known. */
export type Outcome = 'view' | 'result' | 'unknown';

/** The outcome of the last of `steps`. Steps that do nothing have none. */
export function outcomeOfSteps(
  chains: Chains,
  steps: readonly Step[],
): Outcome | undefined {
  for (const step of steps.toReversed()) {
    if (step.kind === 'opaque') return 'unknown';
    if (step.kind === 'finish') return 'result';
    if (step.kind === 'call') return step.signature.role === 'terminal' ? 'result' : 'view';
    if (step.kind === 'function') return outcomeOf(chains, chains.chainOf(step.body));
    const outcome = outcomeOfSteps(chains, step.kind === 'named' ? [step.step] : step.steps);
    if (outcome) return outcome;
  }
  return undefined;
}

export function outcomeOf(chains: Chains, outermost: Chain | undefined): Outcome {
  let chain = outermost;
  while (chain?.kind === 'pipe') {
    const outcome = outcomeOfSteps(chains, chain.steps);
    if (outcome) return outcome;
    chain = chains.chainOf(chain.input);
  }
  return chain?.kind === 'call' ? 'view' : 'unknown';
}
