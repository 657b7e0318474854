// A draft as it is stored. Every later release must still read this: see docs/playground.md.
import type { Optimize } from '../../compiler/messages.js';

const VERSION = 1;

export interface Content {
  code: string;
  optimize: Optimize;
  /** Milliseconds since 1970. */
  savedAt: number;
}

export function encode({ code, optimize, savedAt }: Content): string {
  return JSON.stringify({ version: VERSION, code, optimize, savedAt });
}

/** Nothing if the text is damaged, or of a version that this release does not know. */
export function decode(text: string): Content | undefined {
  try {
    const { version, code, optimize, savedAt } = JSON.parse(text);
    if (version !== VERSION || typeof code !== 'string') return undefined;
    if (optimize !== 'size' && optimize !== 'speed') return undefined;
    if (typeof savedAt !== 'number' || Number.isNaN(new Date(savedAt).getTime())) return undefined;
    return { code, optimize, savedAt };
  } catch {
    return undefined;
  }
}
