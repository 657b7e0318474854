import type { Mappings } from './hosts/text/source-map.js';
import { transformText } from './hosts/text/transform.js';
import { checkOptions, type Options, UsageError } from './options.js';
import type { SiteReport } from './report.js';

export type { Mappings as SourceMap } from './hosts/text/source-map.js';
export type { Options } from './options.js';
export type { SiteReport as Site, Status } from './report.js';

export interface FuseOptions extends Options {
  /** Names the file in the source map and in messages. Its extension picks the syntax. */
  fileName?: string;
}

export interface FuseResult {
  /** The text with its chains rewritten, in the language that it was in. */
  code: string;
  map: Mappings;
  /** One for each outermost chain, in source order. */
  sites: SiteReport[];
}

/**
 * Rewrites the chains of one file into loops. Text with a syntax error comes back unchanged.
 * Under `strict` it throws an error that lists each consumed chain that is not wholly fused.
 *
 * @example
 * const { code, map, sites } = fuse(sourceText, { fileName: 'report.ts' });
 */
export function fuse(sourceText: string, options: FuseOptions = {}): FuseResult {
  const checked = checkOptions(options, ['fileName']);
  const { fileName = 'input.ts' } = options;
  for (const [name, value] of Object.entries({ sourceText, fileName })) {
    if (typeof value === 'string') continue;
    throw new UsageError(`rangefuse: ${name} must be a string, received ${typeof value}`);
  }
  const { code, map, chains } = transformText(sourceText, fileName, checked);
  const errors: string[] = [];
  for (const { line, column, problem } of chains) {
    if (!problem) continue;
    const message = `${fileName}:${line}:${column}: ${problem.message}`;
    if (problem.severity === 'error') errors.push(message);
    else console.warn(message);
  }
  if (errors.length > 0) throw new Error(errors.join('\n'));
  const sites = chains.map(({ line, column, status, reason }) => ({
    line,
    column,
    status,
    ...(reason && { reason }),
  }));
  return { code, map: map(), sites };
}
