import { iotaCount } from '../core/arguments/iota-count.js';
import type { Indexed, Unbounded } from '../core/capabilities/capabilities.js';
import { INDEXED, UNBOUNDED } from '../core/capabilities/flags.js';
import { END, type Reader } from '../core/traversal/reader.js';
import { feed, type Stage } from '../core/traversal/stage.js';
import { View } from '../core/view/view.js';

class IotaView extends View<number> {
  /** Absent if it is 1, so that `console.log` shows it only where it matters. */
  declare private readonly step?: number;

  constructor(
    private readonly start: number,
    private readonly count: number,
    step: number,
  ) {
    super('iota', count === Infinity ? UNBOUNDED : INDEXED);
    if (step !== 1) this.step = step;
  }

  override extent(): number {
    return this.count;
  }

  reader(): Reader<number> {
    const { start, count, step = 1 } = this;
    return (position) => (position < count ? start + position * step : END);
  }

  override drive(line: Stage): boolean {
    const { start, count, step = 1 } = this;
    for (let index = 0; index < count; index++) {
      if (feed(line, start + index * step, index)) return true;
    }
    return false;
  }
}

/**
 * The numbers from `start` up to but not including `end`, or without end. They are `step` apart,
 * which may be negative or fractional.
 *
 * @example
 * toArray(iota(1, 4)); // => [1, 2, 3]
 * toArray(iota(1, 0, -0.25)); // => [1, 0.75, 0.5, 0.25]
 * iota(10).at(5); // => 15
 */
export function iota(start: number, end: number, step?: number): View<number, Indexed>;
export function iota(start: number, end?: number, step?: number): View<number, Unbounded>;
export function iota(start: number, end?: number, step = 1): View<number> {
  return new IotaView(start, iotaCount(start, end, step), step);
}
