import type { Time } from '../runner/messages.js';
import { element } from './dom.js';

const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

function duration(milliseconds: number): string {
  if (milliseconds >= 1) return `${digits.format(milliseconds)} ms`;
  if (milliseconds >= 1e-3) return `${digits.format(milliseconds * 1e3)} µs`;
  return `${digits.format(milliseconds * 1e6)} ns`;
}

function factor(ratio: number): string {
  if (ratio >= 1 && ratio < 100) return `${ratio.toFixed(1)}×`;
  return `${digits.format(Number(ratio.toPrecision(2)))}×`;
}

/** A row for each time, with its ratio to the first, which is the fused one. */
export function chartRows(times: readonly Time[]): HTMLElement[] {
  const slowest = Math.max(...times.map(({ milliseconds }) => milliseconds));
  return times.map(({ label, kind, milliseconds, differs }) => {
    const bar = element('span', 'bar');
    bar.style.width = `${(100 * milliseconds) / slowest}%`;
    const warning = differs ? [element('small', 'differs', 'gives another result')] : [];
    return element(
      'li',
      `lane-${kind}`,
      element('span', 'label', label, ...warning),
      element('span', 'track', bar),
      element('span', 'time', duration(milliseconds)),
      element('span', 'ratio', factor(milliseconds / times[0].milliseconds)),
    );
  });
}
