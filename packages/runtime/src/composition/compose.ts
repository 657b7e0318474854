import { checkFunction } from '../core/checks.js';
import { pipe } from './pipe.js';

export function compose(...steps: ((input: never) => unknown)[]): (source: unknown) => unknown {
  for (const step of steps) checkFunction('compose', 'each step', step);
  return (source) => pipe(source, ...steps);
}
