// Each draft has a key of its own, so that no tab writes over the drafts of another.
// Where the browser blocks storage, even naming `localStorage` throws.

const PREFIX = 'rangefuse.playground.draft.';

export type StorageFailure = 'full' | 'blocked';

export function storedIds(): string[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

export function read(id: string): string | undefined {
  try {
    return localStorage.getItem(PREFIX + id) ?? undefined;
  } catch {
    return undefined;
  }
}

export function write(id: string, text: string): StorageFailure | undefined {
  try {
    localStorage.setItem(PREFIX + id, text);
    return undefined;
  } catch (error) {
    return (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
  }
}

export function remove(id: string): void {
  if (read(id) !== undefined) localStorage.removeItem(PREFIX + id);
}
