import type { Node, SourceFile } from 'typescript';
import type { Origin } from '../recognise/marked.js';
import { ts } from '../syntax/compiler.js';

/** TypeScript 5.9 and 6 have this without declaring it. It spares the tsc plugin another package. */
interface Decoding {
  decodeMappings(mappings: string): Iterable<{
    generatedLine: number;
    generatedCharacter: number;
    sourceLine?: number;
    sourceCharacter?: number;
  }>;
}

/** The declaration `node` without its types and its `export`, and where each piece of that stood. */
export function stripTypes(file: SourceFile, node: Node): { text: string; origins: Origin[] } {
  const isFunction = ts.isFunctionDeclaration(node);
  const start = node.getStart(file);
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const own = file.text.slice(start, node.end);
  const keywords = isFunction ? (/^(export\s+)?(default\s+)?/.exec(own) as RegExpExecArray)[0] : '';
  const code = keywords.replace(/\S/g, ' ') + own.slice(keywords.length);
  const { outputText, sourceMapText } = ts.transpileModule(
    `export {}; ${isFunction ? '' : 'const'}\n${' '.repeat(character)}${code}`,
    {
      fileName: file.fileName.replace(/\.[cm](?=[jt]s$)/, '.'),
      compilerOptions: {
        target: ts.ScriptTarget.ESNext,
        module: ts.ModuleKind.Preserve,
        jsx: ts.JsxEmit.Preserve,
        newLine: ts.NewLineKind.LineFeed,
        sourceMap: true,
      },
    },
  );
  const text = outputText.slice(0, outputText.lastIndexOf('//# sourceMappingURL='));
  const lineStarts = [
    0,
    ...Array.from(text.matchAll(/\r\n?|[\n\u2028\u2029]/g), (it) => it.index + it[0].length),
  ];
  const segments = (ts as unknown as Decoding).decodeMappings(
    JSON.parse(sourceMapText as string).mappings,
  );
  const origins = Array.from(segments, (it): Origin => {
    const { generatedLine, generatedCharacter, sourceLine = 1, sourceCharacter = 0 } = it;
    return [
      lineStarts[generatedLine] + generatedCharacter,
      line + Math.max(sourceLine - 1, 0),
      sourceCharacter,
    ];
  });
  return { text, origins };
}
