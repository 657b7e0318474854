import type { Expression } from 'typescript';
import type { Call, Chain, Step } from './chain.js';

interface Chains {
  chainOf(node: Expression): Chain | undefined;
}

/** The chain that `part` stands for, if it is a name or a call of a function of the user's. */
function innerOf(chains: Chains, part: Chain | Step | undefined): Chain | undefined {
  if (part?.kind === 'view') return chains.chainOf(part.view.initializer);
  return part?.kind === 'function' || part?.kind === 'called'
    ? chains.chainOf(part.body)
    : undefined;
}

/** What a chain gives: a view, the result of a terminal, or something that cannot be known. */
export type Outcome = 'view' | 'result' | 'unknown';

/** The outcome of the last of `steps`. Steps that do nothing have none. */
export function outcomeOfSteps(chains: Chains, steps: readonly Step[]): Outcome | undefined {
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
  return chain && chain.kind !== 'opaque' ? 'view' : 'unknown';
}

/** The operator that gives the value of `part`, if that is known. */
export function lastCallOf(chains: Chains, part: Chain | Step | undefined): Call | undefined {
  if (part?.kind === 'call') return part;
  if (part?.kind === 'named') return lastCallOf(chains, part.step);
  const inner = innerOf(chains, part);
  if (inner) return lastCallOf(chains, inner);
  if (part?.kind !== 'pipe' && part?.kind !== 'group') return undefined;
  const last = part.steps.findLast((step) => outcomeOfSteps(chains, [step]) !== undefined);
  return lastCallOf(
    chains,
    last ?? (part.kind === 'pipe' ? chains.chainOf(part.input) : undefined),
  );
}

/** Whether `part` has an operator whose view the runtime must make. */
export function holdsSource(chains: Chains, part: Chain | Step | undefined): boolean {
  if (part?.kind === 'call') return part.signature.actsAsSource === true;
  if (part?.kind === 'named') return holdsSource(chains, part.step);
  if (part?.kind === 'function' || part?.kind === 'called')
    return holdsSource(chains, chains.chainOf(part.body));
  if (part?.kind === 'pipe' && holdsSource(chains, chains.chainOf(part.input))) return true;
  const isList = part?.kind === 'pipe' || part?.kind === 'group';
  return isList && part.steps.some((step) => holdsSource(chains, step));
}
