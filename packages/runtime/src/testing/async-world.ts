import fc from 'fast-check';

/** How a callback, a pull or a `return` answers. */
export type Timing = 'now' | 'promise' | 'thenable' | 'sometimes';

export interface CallbackPlan {
  timing: Timing;
  /** The call that fails, counted from 0. */
  failsAt: number | null;
}

export interface SourcePlan {
  kind: 'async' | 'sync' | 'array';
  items: number[];
  timing: Timing;
  failsAt: number | null;
  /** How an iterator fails: as `timing` says, by throwing at once, or by giving no result object. */
  failure: 'timed' | 'throw' | 'junk';
  closing: 'fine' | 'missing' | 'fails' | 'junk';
}

const timings = fc.constantFrom<Timing>('now', 'promise', 'thenable', 'sometimes');
const rarely = <T>(value: fc.Arbitrary<T>): fc.Arbitrary<T | null> =>
  fc.oneof({ arbitrary: fc.constant(null), weight: 6 }, { arbitrary: value, weight: 1 });

export const callbackPlans: fc.Arbitrary<CallbackPlan> = fc.record({
  timing: timings,
  failsAt: rarely(fc.nat(4)),
});

export const sourcePlans: fc.Arbitrary<SourcePlan> = fc.record({
  kind: fc.constantFrom('async', 'async', 'sync', 'array'),
  items: fc.array(fc.nat(9), { maxLength: 8, size: 'max' }),
  timing: timings,
  failsAt: rarely(fc.nat(5)),
  failure: fc.constantFrom('timed', 'timed', 'throw', 'junk'),
  closing: fc.constantFrom('fine', 'fine', 'fine', 'fine', 'missing', 'fails', 'junk'),
});

function fail(name: string): never {
  throw new Error(name);
}

/** Makes sources and callbacks that write to one `log` when they are called and when they settle. */
export class World {
  readonly log: string[] = [];

  /** A late answer takes more microtasks than any step does, so one that is not awaited shows. */
  private async late<T>(name: string, make: () => T): Promise<T> {
    for (let tick = 0; tick < 25; tick++) await undefined;
    this.log.push(`${name} settles`);
    return make();
  }

  private answer<T>(name: string, timing: Timing, turn: number, make: () => T): T | PromiseLike<T> {
    if (timing === 'now' || (timing === 'sometimes' && turn % 2 === 0)) return make();
    if (timing !== 'thenable') return this.late(name, make);
    // biome-ignore lint/suspicious/noThenProperty: it is a thenable
    return { then: (resolve, reject) => this.late(name, make).then(resolve, reject) };
  }

  callback<A extends unknown[], U>(
    name: string,
    plan: CallbackPlan,
    fn: (...args: A) => U,
  ): (...args: A) => U | PromiseLike<U> {
    let calls = 0;
    return (...args) => {
      const turn = calls++;
      this.log.push(`${name}(${args})`);
      const make = (): U => (turn === plan.failsAt ? fail(name) : fn(...args));
      return this.answer(name, plan.timing, turn, make);
    };
  }

  source(name: string, plan: SourcePlan): AsyncIterable<number> {
    const key = plan.kind === 'async' ? Symbol.asyncIterator : Symbol.iterator;
    const range = plan.kind === 'array' ? plan.items : { [key]: () => this.iterator(name, plan) };
    return range as unknown as AsyncIterable<number>;
  }

  private iterator(name: string, plan: SourcePlan): object {
    this.log.push(`${name} opens`);
    let pulls = 0;
    const next = (): unknown => {
      const turn = pulls++;
      this.log.push(`${name} is pulled`);
      const fails = turn === plan.failsAt;
      if (fails && plan.failure !== 'timed') return plan.failure === 'junk' ? 0 : fail(name);
      const done = turn >= plan.items.length;
      const item = (): number => (fails ? fail(name) : plan.items[turn]);
      if (plan.kind === 'async') {
        return this.answer(name, plan.timing, turn, () => ({ done, value: item() }));
      }
      return done ? { done } : { done, value: this.answer(name, plan.timing, turn, item) };
    };
    const closed = (): unknown => {
      if (plan.closing === 'fails') fail(`closing ${name}`);
      return plan.closing === 'junk' ? 0 : { done: true };
    };
    const close = (): unknown => {
      this.log.push(`${name} closes`);
      return plan.kind === 'async' ? this.answer(name, plan.timing, pulls, closed) : closed();
    };
    return plan.closing === 'missing' ? { next } : { next, return: close };
  }

  /** The whole trace of `run`, with its result. Engines word their own TypeErrors differently. */
  async trace(run: () => unknown): Promise<unknown[]> {
    let outcome: unknown;
    try {
      outcome = { value: await run() };
    } catch (error) {
      outcome = { error: error instanceof TypeError ? 'TypeError' : String(error) };
    }
    this.log.push('end');
    await this.late('all', () => {});
    return [...this.log, outcome];
  }
}
