import MagicString, { Bundle, SourceMap, type SourceMapSegment } from 'magic-string';
import type { SourceMapSource } from 'typescript';
import type { Fragment } from './render.js';

/** A version 3 source map. */
export interface Mappings {
  version: number;
  file?: string;
  sources: string[];
  sourcesContent?: (string | null)[];
  names: string[];
  mappings: string;
  /** As JSON. */
  toString(): string;
  /** As a `data:` URL. */
  toUrl(): string;
}

/**
 * Maps the fragments, laid end to end, back to `file`. One stretch of a file can appear several
 * times, which a single `MagicString` cannot express, so each fragment is a source of its own
 * whose positions are then moved to where it came from.
 */
export function mapOf(
  file: Pick<SourceMapSource, 'text' | 'getLineAndCharacterOfPosition'>,
  fileName: string,
  fragments: readonly Fragment[],
): Mappings {
  const bundle = new Bundle({ separator: '' });
  const origins = fragments.map(({ text, offset, generated }, position) => {
    const content = generated ? new MagicString(' ').overwrite(0, 1, text) : new MagicString(text);
    bundle.addSource({ content, filename: String(position) });
    return offset < 0 ? undefined : file.getLineAndCharacterOfPosition(offset);
  });
  const mappings = bundle.generateDecodedMap({ hires: 'boundary' }).mappings.map((segments) =>
    segments.map(([column, source = 0, line = 0, character = 0]): SourceMapSegment => {
      const origin = origins[source];
      if (!origin) return [column];
      return [column, 0, origin.line + line, line === 0 ? origin.character + character : character];
    }),
  );
  return new SourceMap({
    file: fileName,
    sources: [fileName],
    sourcesContent: [file.text],
    names: [],
    mappings,
  });
}
