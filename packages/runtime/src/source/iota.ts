import type { Indexed, Unbounded } from '../core/capabilities.js';
import { checkNumber, message } from '../core/checks.js';
import { INDEXED, UNBOUNDED } from '../core/flags.js';
import { END, type Reader } from '../core/reader.js';
import { feed, type Stage } from '../core/stage.js';
import { View } from '../core/view.js';

class IotaView extends View<number> {
  constructor(
    private readonly start: number,
    private readonly count: number,
  ) {
    super('iota', count === Infinity ? UNBOUNDED : INDEXED);
  }

  override extent(): number {
    return this.count;
  }

  reader(): Reader<number> {
    const { start, count } = this;
    return (position) => (position < count ? start + position : END);
  }

  override drive(line: Stage): boolean {
    const { start, count } = this;
    for (let index = 0; index < count; index++) if (feed(line, start + index, index)) return true;
    return false;
  }
}

/**
 * The numbers from `start` up to but not including `end`, or without end.
 *
 * @example
 * toArray(iota(1, 4)); // => [1, 2, 3]
 * iota(10).at(5); // => 15
 */
export function iota(start: number, end: number): View<number, Indexed>;
export function iota(start: number, end?: number): View<number, Unbounded>;
export function iota(start: number, end = Infinity): View<number> {
  if (!Number.isFinite(checkNumber('iota', 'start', start))) {
    throw new RangeError(message('iota', 'start', 'finite', start));
  }
  if (Number.isNaN(checkNumber('iota', 'end', end))) {
    throw new RangeError(message('iota', 'end', 'a number', end));
  }
  return new IotaView(start, end > start ? Math.ceil(end - start) : 0);
}
