import type { Expression } from 'typescript';
import { hidesIndex, namesSource } from '../facts/callbacks.js';
import type { Context } from '../facts/context.js';
import { conflict, isHarmless } from '../facts/effects.js';
import { isFresh } from '../facts/known-calls.js';
import { Refusal } from '../reasons.js';
import type { Step } from './chain.js';

/** Why it would show if `step` read from the steps `before` it one element at a time. */
export function lazinessShows(context: Context, before: Step[], step: Step): Refusal | undefined {
  for (const earlier of before) {
    if (step.reading !== 'all' && !isHarmless(earlier.effect)) {
      return new Refusal('skipped', earlier.node);
    }
    if (conflict(earlier.effect, step.effect)) {
      return new Refusal('interleaved', isHarmless(step.effect) ? earlier.node : step.node);
    }
    const callbacks = step.twin?.name === 'reverse' ? earlier.twin?.callbacks : undefined;
    if (callbacks?.some((each) => hidesIndex(context, each))) {
      return new Refusal('differs', step.node);
    }
  }
  return undefined;
}

/**
 * An eager first step shields the later ones from changes to the source. It does not see the source
 * grow either, which is looked for only where its callback names the source.
 */
export function changesSource(
  context: Context,
  source: Expression,
  step: Step,
  isFirst: boolean,
): boolean {
  if (!step.effect.writes || isFresh(context, source)) return false;
  return !isFirst || (step.twin?.callbacks ?? []).some((fn) => namesSource(context, fn, source));
}
