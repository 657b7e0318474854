import { decodedMappings, TraceMap } from '@jridgewell/trace-mapping';
import type { Output } from '../bundler/source-maps.js';
import type { Position } from './types.js';

function lineStarts(text: string, lineEnd: RegExp): number[] {
  return [0, ...Array.from(text.matchAll(lineEnd), (match) => match.index + match[0].length)];
}

/** The index of the last of the ascending `offsets` that is not after `offset`. */
function indexAt(offsets: readonly number[], offset: number): number {
  let low = 0;
  let high = offsets.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (offsets[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Leads from offsets in fused code to those in the text that was fused. */
export class Origins {
  private readonly lines: number[];
  private readonly code: string;
  /** Where each mapped stretch of the code starts, and where it came from. */
  private readonly starts = [0];
  private readonly origins = [0];

  constructor(
    private readonly text: string,
    output: Output,
  ) {
    this.code = output.code;
    this.lines = lineStarts(text, /\r\n|[\r\n\u2028\u2029]/g);
    const codeLines = lineStarts(output.code, /\n/g);
    for (const [line, segments] of decodedMappings(new TraceMap(output.map())).entries()) {
      // Helpers have no origin, but Metro needs one for each function. They join the stretch before.
      for (const segment of segments) {
        if (segment.length === 1) continue;
        this.starts.push(codeLines[line] + segment[0]);
        this.origins.push(this.lines[segment[2]] + segment[3]);
      }
    }
  }

  startOf(start: number): number {
    return this.origins[indexAt(this.starts, start)];
  }

  /** Generated code has no length in the text, so it ends where it starts. */
  endOf(end: number): number {
    const index = indexAt(this.starts, end - 1);
    const origin = this.origins[index];
    const tail = this.code.slice(this.starts[index], end);
    return this.text.startsWith(tail, origin) ? origin + tail.length : origin;
  }

  position(offset: number): Position {
    const line = indexAt(this.lines, offset);
    return { line: line + 1, column: offset - this.lines[line], index: offset };
  }
}
