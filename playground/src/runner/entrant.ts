import { drain, Expander, isAsyncIterable } from './expand.js';
import type { Lane } from './messages.js';
import { call, type Entry, type Exports } from './program.js';
import { describe, shorten } from './show.js';
import { Snapshot } from './snapshot.js';
import { kindOf, withLine } from './throws.js';

/**
 * A function in the race. It must have an instance of the module to itself, so that what it changes
 * reaches no other.
 */
export class Entrant {
  /** Why a time would mean nothing. */
  disqualified?: string;
  private readonly input: Snapshot;
  private firstResult?: string;
  private lazyDepth = -1;

  constructor(
    readonly name: string,
    readonly kind: Lane['kind'],
    private readonly exports: Exports,
  ) {
    this.input = new Snapshot(exports.input);
  }

  /** Makes one call, to see that the function still does the same work on the same data. */
  check(): void {
    this.guarded(() => {
      const result = call(this.exports, this.name);
      if (result instanceof Promise || isAsyncIterable(result)) {
        this.disqualified = 'is async';
        return;
      }
      const expander = new Expander();
      const described = describe(expander.expand(result));
      this.firstResult ??= described;
      this.lazyDepth = expander.lazyDepth;
      if (this.input.hasChanged) this.disqualified = 'changes input';
      else if (expander.isCut) this.disqualified = 'returns a sequence that is too long to read';
      else if (described !== this.firstResult)
        this.disqualified = 'gives a new result on each call';
    });
  }

  /** The work to be timed. */
  task(): () => unknown {
    const { lazyDepth } = this;
    const { input } = this.exports;
    const entry = this.exports[this.name] as Entry;
    return lazyDepth < 0 ? () => entry(input) : () => drain(entry(input), lazyDepth);
  }

  /** Does nothing once disqualified, which a throw makes it. */
  guarded(action: () => void): void {
    if (this.disqualified) return;
    try {
      action();
    } catch (error) {
      this.disqualified = withLine(`throws ${shorten(kindOf(error))}`, error);
    }
  }

  lane(milliseconds: number, expected: string): Lane {
    const { name, kind, disqualified } = this;
    if (disqualified) return { name, kind, fault: disqualified };
    const fault = this.firstResult === expected ? undefined : 'gives another result';
    return { name, kind, milliseconds, fault };
  }
}
