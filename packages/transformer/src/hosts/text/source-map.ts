import MagicString, { SourceMap, type SourceMapSegment } from 'magic-string';
import type { SourceMapSource } from 'typescript';
import type { Annex } from '../../recognise/annex.js';
import { type Fragment, textOf } from './fragments.js';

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
 * times, which edits of a `MagicString` cannot express. So the output is mapped to itself, word by
 * word, and each position is then moved to where its fragment came from.
 */
export function mapOf(
  file: Pick<SourceMapSource, 'text' | 'getLineAndCharacterOfPosition'>,
  fileName: string,
  fragments: readonly Fragment[],
  imported?: { annex: Annex; sourceOf: ((file: string) => string) | undefined },
): Mappings {
  const output = textOf(fragments);
  const words = new MagicString(output).generateDecodedMap({ hires: 'boundary' }).mappings;
  const sources = [fileName];
  /** The latest place in the file itself. */
  let site = 0;
  let lineStart = 0;
  let current = 0;
  let fragmentStart = 0;
  const mappings = words.map((segments) => {
    const moved: SourceMapSegment[] = [];
    for (const [column] of segments) {
      const position = lineStart + column;
      while (position >= fragmentStart + fragments[current].text.length) {
        fragmentStart += fragments[current++].text.length;
      }
      const { offset, generated } = fragments[current];
      if (generated && column > 0 && position > fragmentStart) continue;
      const origin = generated ? offset : offset + position - fragmentStart;
      const isImported = imported !== undefined && origin > imported.annex.start;
      const place = isImported ? imported.annex.placeOf(origin) : undefined;
      const source = place && imported?.sourceOf?.(place.file);
      if (place && source) {
        if (!sources.includes(source)) sources.push(source);
        moved.push([column, sources.indexOf(source), place.line, place.column]);
        continue;
      }
      if (!isImported) site = origin;
      const { line, character } = file.getLineAndCharacterOfPosition(site);
      moved.push([column, 0, line, character]);
    }
    lineStart = output.indexOf('\n', lineStart) + 1;
    return moved;
  });
  const sourcesContent = sources.map((_, position) =>
    position === 0 ? file.text : null,
  ) as string[];
  return new SourceMap({ file: fileName, sources, sourcesContent, names: [], mappings });
}
