// Makes the text of each helper, for the transformer to copy into files, from the runtime's source.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';

const ENTRY = 'packages/runtime/src/helpers.ts';
const OUTPUT = 'packages/transformer/src/generate/code/helpers.generated.ts';

const require = createRequire(import.meta.url);

function hashOf(root, files) {
  const hash = createHash('sha256').update(readFileSync(import.meta.filename));
  for (const file of files) {
    if (existsSync(join(root, file))) hash.update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

/** The entry and all that it imports, as ES2015 without types. Fused code is not lowered again. */
function programOf(ts, root, read) {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2015,
    module: ts.ModuleKind.ESNext,
    newLine: ts.NewLineKind.LineFeed,
    removeComments: true,
  };
  const options = { noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler };
  const getSourceFile = (name) => {
    read.push(relative(root, name));
    const { outputText } = ts.transpileModule(readFileSync(name, 'utf8'), { compilerOptions });
    const text = outputText.replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));
    return ts.createSourceFile(name, text, ts.ScriptTarget.ES2015, true);
  };
  const host = { ...ts.createCompilerHost(options), getSourceFile };
  return ts.createProgram([join(root, ENTRY)], options, host);
}

class Extractor {
  /** For each function its text, cut at the names of helpers and globals, which stand between. */
  sources = {};
  declarations = new Map();

  constructor(ts, checker) {
    this.ts = ts;
    this.checker = checker;
  }

  declarationOf(symbol) {
    const isAlias = symbol.flags & this.ts.SymbolFlags.Alias;
    return (isAlias ? this.checker.getAliasedSymbol(symbol) : symbol).valueDeclaration;
  }

  add(declaration) {
    const { ts } = this;
    if (!ts.isFunctionDeclaration(declaration)) {
      throw new Error(`a helper cannot use ${declaration.getText()}`);
    }
    const name = declaration.name.text;
    const known = this.declarations.get(name);
    if (known && known !== declaration) throw new Error(`two helpers are called ${name}`);
    if (known) return name;
    this.declarations.set(name, declaration);
    const keyword = declaration.getFirstToken().kind === ts.SyntaxKind.ExportKeyword ? 1 : 0;
    this.sources[name] = this.partsOf(declaration, declaration.getChildAt(keyword).getStart());
    return name;
  }

  partsOf(root, start = root.getStart()) {
    const { ts } = this;
    const { text } = root.getSourceFile();
    const parts = [''];
    let position = start;
    const visit = (node) => {
      const inserted = ts.isIdentifier(node) && this.partsFor(node);
      if (!inserted) return ts.forEachChild(node, visit);
      const [first, ...rest] = inserted;
      parts.push(parts.pop() + text.slice(position, node.getStart()) + first, ...rest);
      position = node.end;
    };
    visit(root);
    parts.push(parts.pop() + text.slice(position, root.end));
    return parts;
  }

  /** What stands for a name, unless it is a property or a local variable. */
  partsFor(name) {
    const { ts } = this;
    const { parent } = name;
    const isKey = parent.name === name && !ts.isShorthandPropertyAssignment(parent);
    if ((isKey && !ts.isFunctionDeclaration(parent)) || parent.propertyName === name) return;
    const { Value, Alias } = ts.SymbolFlags;
    const symbol = this.checker.resolveName(name.text, name, Value | Alias, true);
    if (!symbol) return ['', name.text, ''];
    const declaration = this.declarationOf(symbol);
    if (ts.findAncestor(declaration.parent, ts.isFunctionLike)) return;
    if (parent.name === name && !isKey) throw new Error(`write ${name.text} with its key`);
    if (!ts.isVariableDeclaration(declaration)) return ['', this.add(declaration), ''];
    // A constant is not hoisted, so its value is written out.
    return this.partsOf(declaration.initializer);
  }
}

export async function extractHelpers(root) {
  const previous = await readFile(join(root, OUTPUT), 'utf8').catch(() => '');
  const [, hash, ...inputs] = previous.split('\n', 1)[0].split(' ');
  if (hash === hashOf(root, inputs)) return;

  const ts = require('typescript');
  const read = [];
  const program = programOf(ts, root, read);
  const checker = program.getTypeChecker();
  const extractor = new Extractor(ts, checker);
  const entry = checker.getSymbolAtLocation(program.getSourceFile(join(root, ENTRY)));
  const names = checker
    .getExportsOfModule(entry)
    .map((symbol) => extractor.add(extractor.declarationOf(symbol)));
  await writeFile(
    join(root, OUTPUT),
    `// ${hashOf(root, read)} ${read.join(' ')}
// The build makes this file from those above.
export const EXPORTED = ${JSON.stringify(names)} as const;

export const SOURCES: Readonly<Record<string, readonly string[]>> = ${JSON.stringify(extractor.sources, null, 2)};
`,
  );
}
