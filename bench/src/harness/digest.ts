import { createHash } from 'node:crypto';

function canonical(result: unknown): unknown {
  if (typeof result !== 'object' || result === null || Array.isArray(result)) return result;
  const entries = result instanceof Map ? [...result] : Object.entries(result);
  return { entries: entries.sort(([a], [b]) => (a < b ? -1 : 1)) };
}

/**
 * A short text that stands for a result. A Map equals an object with the same entries, because
 * libraries differ in which of the two `groupBy` returns.
 */
export function digest(result: unknown): string {
  if (typeof result === 'number' || result === undefined) return String(result);
  return createHash('sha256')
    .update(JSON.stringify(canonical(result)))
    .digest('hex')
    .slice(0, 16);
}
