import type { SourceFile } from 'typescript';
import { ts } from '../../syntax/compiler.js';

export const SCRIPT_EXTENSION = /(\.d)?\.([cm]?[jt]s|[jt]sx)$/i;

/** The extension of `fileName` picks the syntax. */
export function parse(text: string, fileName: string): SourceFile {
  const extension = SCRIPT_EXTENSION.exec(fileName)?.[0].toLowerCase() ?? '.ts';
  return ts.createSourceFile(`/file${extension}`, text, {
    languageVersion: ts.ScriptTarget.ESNext,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}

/** Gives nothing for code that is nested too deeply. */
export function tryParse(text: string, fileName: string): SourceFile | undefined {
  try {
    return parse(text, fileName);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    // The parser clears its state only when it finishes a file.
    parse('', fileName);
    return undefined;
  }
}
