// In which order remeda runs the callbacks of a pipe. That has changed within version 2, so the
// installed copy is loaded and tried.
import { createRequire } from 'node:module';

type Remeda = Record<string, (...args: unknown[]) => object>;

export interface RemedaOrder {
  isVersion2: boolean;
  /** Whether lazy steps take turns even if none of them can stop early. */
  alwaysInterleaves: boolean;
  /** Whether the step can take one element at a time. */
  isLazy(name: string, argumentCount: number): boolean;
}

function orderOf(remeda: Remeda): RemedaOrder {
  const calls: string[] = [];
  const logging = (letter: string): object => remeda.map(() => calls.push(letter));
  remeda.pipe([0, 0], logging('a'), logging('b'));
  return {
    isVersion2: !('indexed' in remeda.map),
    alwaysInterleaves: calls.join('') === 'abab',
    isLazy(name, argumentCount) {
      try {
        return 'lazy' in remeda[name](...Array.from({ length: argumentCount }, () => Boolean));
      } catch {
        // A lazy step does not look at its arguments until it runs.
        return false;
      }
    },
  };
}

/** The order of the remeda that `file` imports, if that can be loaded. */
export function remedaOrderAt(file: string): RemedaOrder | undefined {
  try {
    return orderOf(createRequire(file)('remeda'));
  } catch {
    return undefined;
  }
}
