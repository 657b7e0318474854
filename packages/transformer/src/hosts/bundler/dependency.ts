// Tells the user's own code, to which `strict` applies, from that of a dependency.
import { existsSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { attempt, isInNodeModules, readText } from '../shared/files.js';

interface Package {
  folder: string;
  manifest: Record<string, unknown>;
}

const JAVASCRIPT = /\.([cm]?)js$/;

/** A manifest without a name, as in `dist/cjs`, only sets the module format. */
function packageAt(folder: string): Package | undefined {
  const manifest = attempt(() => JSON.parse(readText(join(folder, 'package.json')) ?? ''));
  if (manifest?.name) return { folder, manifest };
  return dirname(folder) === folder ? undefined : packageAt(dirname(folder));
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(stringsIn) : [];
}

function isBuiltBy({ folder, manifest }: Package, path: string): boolean {
  if (existsSync(path.replace(JAVASCRIPT, '.d.$1ts'))) return true;
  const [top] = relative(folder, path).split(sep);
  const entries = stringsIn([manifest.main, manifest.module, manifest.exports]);
  return top !== 'src' && entries.some((entry) => posix.normalize(entry).startsWith(`${top}/`));
}

/**
 * Whether a file is installed, or is the built output of another package. The real path of a linked
 * package has no `node_modules`, and its build may have dropped the comments that exempt a chain.
 */
export function isDependency(path: string, workingFolder: string = process.cwd()): boolean {
  if (isInNodeModules(path)) return true;
  const owner = JAVASCRIPT.test(path) ? packageAt(dirname(resolve(path))) : undefined;
  if (!owner || owner.folder === packageAt(workingFolder)?.folder) return false;
  return isBuiltBy(owner, path);
}
