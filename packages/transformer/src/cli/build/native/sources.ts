// Finds the files of a project without a program, which would parse the types of every dependency.
import { dirname } from 'node:path';
import ts from '../../../hosts/shared/own-compiler.cjs';
import { SCRIPT_EXTENSION } from '../../../hosts/text/parse.js';
import { type Config, readConfigs } from '../../config.js';
import { DiskResolver } from '../../disk-resolver.js';
import { absolute } from '../../files.js';
import type { Tsc } from '../tsc-internals.js';

const TYPESCRIPT = /\.([cm]?ts|tsx)$/;
const DECLARATION = /\.d\.([cm]?ts|[^./]+\.ts)$/;

export interface Sources {
  /** Each source that is compiled, with the path of its JavaScript. */
  scripts: Map<string, string>;
  /** These and the other files that the project reads, but for those of its dependencies. */
  all: Set<string>;
}

export function sourcesOf({ parsed, references }: Config): Sources {
  const { options, fileNames } = parsed;
  const resolver = new DiskResolver(options);
  const foreign = new Set(readConfigs(ts, references).flatMap((other) => other.parsed.fileNames));
  const allowsJs = options.allowJs ?? options.checkJs;
  const isCompiled = (file: string): boolean =>
    (allowsJs ? SCRIPT_EXTENSION : TYPESCRIPT).test(file) &&
    !DECLARATION.test(file) &&
    !foreign.has(file);
  const all = new Set(fileNames);
  for (const file of all) {
    const text = SCRIPT_EXTENSION.test(file) && !foreign.has(file) && ts.sys.readFile(file);
    if (!text) continue;
    const { importedFiles, referencedFiles } = ts.preProcessFile(text, true, true);
    for (const { fileName } of referencedFiles) all.add(absolute(dirname(file), fileName));
    for (const { fileName } of importedFiles) {
      const found = resolver.resolve(fileName, file);
      if (found && !found.isExternalLibraryImport) all.add(found.resolvedFileName);
    }
  }

  const tsc = ts as Tsc;
  const compiled = [...all].filter(isCompiled);
  const { useCaseSensitiveFileNames: isCaseSensitive } = ts.sys;
  const canonical = tsc.createGetCanonicalFileName(isCaseSensitive);
  const root = tsc.getCommonSourceDirectory(options, () => compiled, absolute(), canonical);
  const scriptOf = (file: string): string =>
    absolute(tsc.getOutputJSFileNameWorker(file, options, !isCaseSensitive, () => root));
  return { scripts: new Map(compiled.map((file) => [file, scriptOf(file)])), all };
}
