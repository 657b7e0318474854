import { decodedMappings, TraceMap } from '@jridgewell/trace-mapping';
import ts from 'typescript';
import type { Excerpt } from './excerpt.js';
import type { Span, Trace } from './messages.js';
import { contains, nodesOf, spanOf } from './syntax.js';

/** A stretch of the output, with the offset in the source that it stands for. */
interface Segment extends Span {
  origin: number;
}

function segmentsOf(before: ts.SourceFile, after: ts.SourceFile, sourceMap: string): Segment[] {
  // A source map counts lines by `\n` alone, where the compiler knows further line breaks.
  const lines = after.text.split('\n');
  const segments: Segment[] = [];
  let start = 0;
  for (const [line, mappings] of decodedMappings(new TraceMap(sourceMap)).entries()) {
    for (const [index, mapping] of mappings.entries()) {
      if (mapping.length === 1) continue;
      const [column, , sourceLine, sourceColumn] = mapping;
      const end = mappings[index + 1]?.[0] ?? lines[line].length;
      if (!lines[line].slice(column, end).trim()) continue;
      const origin = before.getLineStarts()[sourceLine] + sourceColumn;
      segments.push({ from: start + column, to: start + end, origin });
    }
    start += lines[line].length + 1;
  }
  return segments;
}

/** Joins spans that only spaces keep apart. */
function merge(spans: readonly Span[], text: string): Span[] {
  const merged: Span[] = [];
  for (const span of spans) {
    const last = merged.at(-1);
    if (last && /^ *$/.test(text.slice(last.to, span.from))) last.to = span.to;
    else merged.push({ ...span });
  }
  return merged;
}

/** Follows each callback through the source map. An outer callback comes before those in it. */
export function tracesOf(
  before: ts.SourceFile,
  after: ts.SourceFile,
  sourceMap: string,
  chains: readonly Span[],
  loop: Excerpt,
): Trace[] {
  const segments = segmentsOf(before, after, sourceMap);
  const functions = nodesOf(before).filter(
    (node) => ts.isArrowFunction(node) || ts.isFunctionExpression(node),
  );
  // One outside a chain may be the callback of a user's step. One around a chain is no callback.
  const callbacks = functions.filter(
    (node) => !chains.some((chain) => contains(spanOf(node), chain)),
  );
  return callbacks
    .map((callback) => {
      // Not its parameters, since later steps go on using their names.
      const body = spanOf(callback.body);
      const targets = segments
        .filter(({ origin }) => body.from <= origin && origin < body.to)
        .flatMap((segment) => loop.locate(segment) ?? []);
      return { ...spanOf(callback), targets: merge(targets, loop.text) };
    })
    .filter(({ targets }) => targets.length > 0);
}
