// The hashes by which a cache tells that its output is out of date.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export function hashOf(value: unknown): string {
  const bytes = value instanceof Uint8Array ? value : JSON.stringify(value);
  return createHash('sha256').update(bytes).digest('base64url').slice(0, 16);
}

export function hashOfFile(path: string): string {
  try {
    return hashOf(readFileSync(path));
  } catch {
    return 'missing';
  }
}

/** Stands for our version, since installs from git have one number, whatever their commit. */
export function hashOfCode(folder: string): string {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const scripts = names.filter((name) => name.endsWith('.js')).sort();
  return hashOf(scripts.map((name) => hashOfFile(join(folder, name))));
}
