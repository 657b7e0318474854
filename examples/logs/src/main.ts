// Counts the server errors in a log whose lines start with a status code.

import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { countBy, filter, lines, pipe } from '@rangefuse/runtime/async';

async function failuresIn(path: string): Promise<Map<string, number>> {
  return await pipe(
    createReadStream(path),
    lines(),
    filter((line) => line.startsWith('5')),
    countBy((line) => line.slice(0, 3)),
  );
}

// npm starts a script in the folder of its package, and says in INIT_CWD where the user was.
const [given] = process.argv.slice(2);
const path = given
  ? resolve(process.env.INIT_CWD ?? '.', given)
  : resolve(import.meta.dirname, '../access.log');

try {
  const failures = await failuresIn(path);
  for (const [status, times] of failures) console.log(`${status}: ${times}`);
  if (failures.size === 0) console.log('No line starts with a 5.');
} catch (error) {
  console.error(`Cannot read ${path}: ${(error as Error).message}`);
  process.exitCode = 1;
}
