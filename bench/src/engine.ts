import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus, totalmem } from 'node:os';

/** The Node binary that is measured. */
export interface Engine {
  execPath: string;
  version: string;
}

/** This process's Node, or the given version from the npm package `node`. */
export function findEngine(version: string | undefined): Engine {
  if (version === undefined) return { execPath: process.execPath, version: process.versions.node };
  const script = 'JSON.stringify({ execPath: process.execPath, version: process.versions.node })';
  const args = ['-y', '-p', `node@${version}`, 'node', '-p', script];
  return JSON.parse(execFileSync('npx', args, { encoding: 'utf8' }));
}

export function describeHardware(): string {
  const gigabytes = Math.round(totalmem() / 2 ** 30);
  const processor = cpus()[0]?.model.trim() ?? 'unknown processor';
  return `${processor}, ${availableParallelism()} cores, ${gigabytes} GB, ${process.platform} ${process.arch}`;
}
