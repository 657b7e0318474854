import * as lowerings from '../lowering/index.js';

/** The exports of the runtime that can be part of a fused chain. */
export const OPERATORS: ReadonlySet<string> = new Set([
  'pipe',
  'compose',
  ...Object.keys(lowerings),
]);
