import type { Lane } from '../lanes.js';
import type { Case } from '../workload.js';

/** The digest that every lane must give: the published checksum if any, else the hand-written. */
export function expectedDigest({ workload, size }: Case, handDigest: string): string {
  const published = workload.checksum !== undefined && workload.sizes.includes(size);
  return published ? String(workload.checksum) : handDigest;
}

export function checkDigest(
  lane: Lane,
  { workload, size }: Case,
  actual: string,
  expected: string,
): void {
  if (actual === expected) return;
  throw new Error(
    `The ${lane.name} lane gave ${actual} for ${workload.name}/${size}, not ${expected}.`,
  );
}
