import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The nearest file called `name`, in `folder` or above it. */
export function findUp(folder: string, name: string): string | undefined {
  const path = join(folder, name);
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : findUp(dirname(folder), name);
}

/** A full path, spelled as the compiler spells it. */
export function absolute(...parts: string[]): string {
  return resolve(...parts).replaceAll('\\', '/');
}
