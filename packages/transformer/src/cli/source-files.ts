import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const SOURCE = /(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/i;

/** `path` itself, or the sources in the folder of that name, without dependencies and hidden files. */
export function sourcesAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const entries = readdirSync(path, { withFileTypes: true });
  return entries
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const inner = join(path, entry.name);
      if (entry.isDirectory()) return sourcesAt(inner);
      return entry.isFile() && SOURCE.test(entry.name) ? [inner] : [];
    });
}
