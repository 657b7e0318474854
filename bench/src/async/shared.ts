// What the libraries without a step for lines, or for counting by key, use in its place.

import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';

export function readLines(path: string): AsyncIterable<string> {
  return createInterface({ input: createReadStream(path), crlfDelay: Infinity });
}

export function counted(counts: Map<string, number>, line: string): Map<string, number> {
  const status = line.slice(0, 3);
  return counts.set(status, (counts.get(status) ?? 0) + 1);
}
