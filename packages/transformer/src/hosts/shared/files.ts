import { readFileSync } from 'node:fs';

export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function readText(file: string): string | undefined {
  return attempt(() => readFileSync(file, 'utf8'));
}

export function isInNodeModules(path: string): boolean {
  return /[/\\]node_modules[/\\]/.test(path);
}
