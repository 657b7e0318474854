import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import remapping, { type EncodedSourceMap, type SourceMapInput } from '@jridgewell/remapping';
import {
  AnyMap,
  encodedMap,
  originalPositionFor,
  type SourceMapInput as TracedInput,
  TraceMap,
} from '@jridgewell/trace-mapping';
import type { Problem } from '../shared/problems.js';
import type { Source } from '../text/barrels.js';

/** Fused code. */
export interface Output {
  code: string;
  /** Makes the map to the text that was fused, which it calls `name`, or else by its path. A host that can take a map of several files names the others by `sourceOf`. */
  map(name?: string, sourceOf?: (relative: string) => string): EncodedSourceMap;
}

/** `earlier` is the map of the tool that wrote the text that was fused. */
export function mapThrough(map: EncodedSourceMap, earlier?: SourceMapInput | null): object {
  return earlier ? { ...remapping([map, earlier], () => null) } : map;
}

/** The place of a problem before an earlier plugin compiled the file. */
export function inOriginal(problem: Problem, map: TracedInput): Problem {
  const needle = { line: problem.line, column: problem.column - 1 };
  const { line, column } = originalPositionFor(new TraceMap(map), needle);
  return line === null ? problem : { ...problem, line, column: column + 1 };
}

/** The map that a text names in its last line, as a compiler leaves it, if that can be read. */
function linkedMap(text: string, file: URL): EncodedSourceMap | undefined {
  const link = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(text)?.[1];
  if (!link) return undefined;
  try {
    const data = /^data:[^,]*;base64,(.*)/.exec(link)?.[1];
    const url = data ? file : new URL(link, file);
    const json = data ? Buffer.from(data, 'base64') : readFileSync(url);
    const map = new AnyMap(json.toString(), url.href);
    return { ...encodedMap(map), sourceRoot: undefined, sources: map.resolvedSources };
  } catch {
    return undefined;
  }
}

/** For a host that takes a map only as a comment. The last such comment of a text counts. */
export function withInlineMap(output: Output, { text, path }: Source): string {
  const file = pathToFileURL(path);
  const earlier = linkedMap(text, file);
  const sourceOf = (relative: string): string =>
    pathToFileURL(resolve(dirname(path), relative)).href;
  const map = mapThrough(output.map(file.href, earlier ? undefined : sourceOf), earlier);
  const data = Buffer.from(JSON.stringify(map)).toString('base64');
  return `${output.code}\n//# sourceMappingURL=data:application/json;base64,${data}\n`;
}
