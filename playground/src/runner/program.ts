import type { Program } from '../compiler/messages.js';
import { traceThrows } from './throws.js';

export type Exports = Record<string, unknown>;
export type Entry = (input: unknown) => unknown;

/** Every run of the code must draw the same numbers, or random data would make them differ. */
function seedRandom(seed: number): void {
  let state = seed;
  Math.random = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Each load is a separate instance of the module, with variables of its own. */
export function load(program: Program): Promise<Exports> {
  const url = URL.createObjectURL(new Blob([program.code], { type: 'text/javascript' }));
  traceThrows(url, program);
  seedRandom(0x2545f491);
  return import(url);
}

/** Calls a function with the `input` of its own module. */
export function call(exports: Exports, name: string): unknown {
  seedRandom(0x1b873593);
  return (exports[name] as Entry)(exports.input);
}
