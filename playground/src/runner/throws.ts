// Describes what a program threw, and finds the line of the source at which it did.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { type Program, THROW_HOOK } from '../compiler/messages.js';
import { describe, shorten } from './show.js';

/** In the JavaScript that ran. Lines and columns count from 1. */
interface Frame {
  url: string;
  line: number;
  column: number;
}

const programsByUrl = new Map<string, Program>();
let lastThrow: { value: unknown; stack?: string } | undefined;

function recordThrow(value: unknown): unknown {
  if (!(value instanceof Error)) lastThrow = { value, stack: new Error().stack };
  return value;
}

/** Call it before the program at `url` is loaded. */
export function traceThrows(url: string, program: Program): void {
  programsByUrl.set(url, program);
  Object.assign(globalThis, { [THROW_HOOK]: recordThrow });
  // The user's frame may lie below many of the runtime's.
  Object.assign(Error, { stackTraceLimit: 100 });
}

function stackOf(thrown: unknown): Frame[] {
  const recorded = Object.is(thrown, lastThrow?.value) ? lastThrow?.stack : undefined;
  const stack = (thrown instanceof Error ? thrown.stack : recorded) ?? '';
  return [...stack.matchAll(/(blob:\S+):(\d+):(\d+)/g)].map(([, url, line, column]) => {
    return { url, line: Number(line), column: Number(column) };
  });
}

/**
 * Code that the browser refuses to load, say for a name declared twice, has no stack. The browser
 * gives the place only to `onerror`, which `reportError` calls at once.
 */
function placeOf(error: SyntaxError): Frame[] {
  const frames: Frame[] = [];
  const previous = globalThis.onerror;
  globalThis.onerror = (_message, url, line, column) => {
    if (url && line && column) frames.push({ url, line, column });
    return true;
  };
  reportError(error);
  globalThis.onerror = previous;
  return frames;
}

function sourceLine({ url, line, column }: Frame): number | undefined {
  const program = programsByUrl.get(url);
  if (!program) return undefined;
  let position = { line, column: column - 1 };
  for (const map of program.maps) {
    const original = originalPositionFor(new TraceMap(map), position);
    if (original.line === null) return undefined;
    position = original;
  }
  return position.line;
}

/** The line of the innermost frame that has one. A helper of fused code has none. */
export function lineOf(thrown: unknown): number | undefined {
  const stack = stackOf(thrown);
  const frames = stack.length === 0 && thrown instanceof SyntaxError ? placeOf(thrown) : stack;
  return frames.map(sourceLine).find((line) => line !== undefined);
}

/** An engine's own message may quote generated code, so errors are compared by this alone. */
export function kindOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.name : describe(thrown);
}

export function uncaught(thrown: unknown): string {
  return shorten(`Uncaught ${thrown instanceof Error ? thrown : describe(thrown)}`);
}

/** Adds to `text` the line that threw, if that is known. */
export function withLine(text: string, thrown: unknown): string {
  const line = lineOf(thrown);
  return line ? `${text} on line ${line}` : text;
}
