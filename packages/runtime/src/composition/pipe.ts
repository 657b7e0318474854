import { checkFunction } from '../core/checks.js';

export function pipe(source: unknown, ...steps: ((input: never) => unknown)[]): unknown {
  let value = source;
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i];
    checkFunction('pipe', 'each step', step);
    value = step(value as never);
  }
  return value;
}
