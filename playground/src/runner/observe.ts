import { describe, isView, shorten, show } from './show.js';

const MAX_LINES = 200;
const CONSOLE_METHODS = ['log', 'info', 'warn', 'error', 'debug', 'dir', 'table'] as const;

export type Entry = (input: unknown) => unknown;

/** What one version of the program did. */
export interface Observation {
  exports: Record<string, unknown>;
  printed: string[];
  threw: boolean;
  /** The whole result, to compare. */
  described: string;
  shown: string;
}

export function redirectConsole(print: (...values: unknown[]) => void): void {
  for (const method of CONSOLE_METHODS) console[method] = print;
}

/** Both versions must draw the same numbers, or random data would make them differ. */
function seedRandom(): void {
  let state = 0x2545f491;
  Math.random = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Calls an exported function. A view has done no work yet, so it is read to its end. */
export function call(entry: Entry, input: unknown): unknown {
  const result = entry(input);
  return isView(result) ? [...result] : result;
}

/** Loads a program, and calls its default export. Without one, its exports are the result. */
export async function observe(code: string, print?: (line: string) => void): Promise<Observation> {
  const printed: string[] = [];
  redirectConsole((...values) => {
    if (printed.length > MAX_LINES) return;
    const words = values.map((value) => (typeof value === 'string' ? value : describe(value)));
    const line = printed.length < MAX_LINES ? words.join(' ') : '… further lines are left out';
    printed.push(line);
    print?.(shorten(line));
  });
  seedRandom();

  let exports: Observation['exports'] = {};
  try {
    exports = await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
    const { default: main = { ...exports }, input } = exports;
    const result = typeof main === 'function' ? await call(main as Entry, input) : main;
    const shown = Object.keys(exports).length > 0 ? show(result) : '';
    return { exports, printed, threw: false, described: describe(result), shown };
  } catch (error) {
    const described = error instanceof Error ? error.name : describe(error);
    const shown = shorten(error instanceof Error ? String(error) : described);
    // An engine's own message may quote generated code, so only the class is compared.
    return { exports, printed, threw: true, described, shown: `Uncaught ${shown}` };
  }
}
