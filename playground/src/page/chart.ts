import type { Lane } from '../runner/messages.js';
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

/** `handWrittenLoop` → `Hand-written loop` */
function labelOf({ name, kind }: Lane): string {
  if (kind !== 'rival') return kind === 'fused' ? 'Fused' : 'Unfused';
  const words = name.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return (words.charAt(0).toUpperCase() + words.slice(1)).replace('Hand written', 'Hand-written');
}

/** A row for each lane, with the ratio of its time to the first, which is the fused one. */
export function chartRows(lanes: readonly Lane[]): HTMLElement[] {
  const times = lanes.flatMap(({ milliseconds }) => milliseconds ?? []);
  const measures = (milliseconds: number): HTMLElement[] => {
    const bar = element('span', 'bar');
    bar.style.width = `${(100 * milliseconds) / Math.max(...times)}%`;
    return [
      element('span', 'track', bar),
      element('span', 'time', duration(milliseconds)),
      element('span', 'ratio', factor(milliseconds / times[0])),
    ];
  };
  return lanes.map((lane) => {
    const { kind, milliseconds, fault } = lane;
    const warning = fault ? [element('small', 'lane-fault', fault)] : [];
    const cells =
      milliseconds === undefined
        ? [element('span', 'untimed', 'not timed')]
        : measures(milliseconds);
    return element(
      'li',
      `lane-${kind}`,
      element('span', 'label', labelOf(lane), ...warning),
      ...cells,
    );
  });
}
