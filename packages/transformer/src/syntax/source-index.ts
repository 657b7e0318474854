import type { CallExpression, FunctionDeclaration, Identifier, Node, SourceFile } from 'typescript';
import { ts } from './compiler.js';
import { assignedBy, isDirectEval, namesProperty } from './facts.js';
import { boundNames, hasUseStrict, walk } from './nodes.js';

/** tsc writes these into the user's code, whatever they mean there. */
const COMPILER_NAME =
  /^(exports|require|module|Promise|Object|Math|Symbol|Reflect|Array|_this|_super.*|__.*)$/;

/** tsc reaches the members of these through their name. */
function isContainer(node: Node): boolean {
  return ts.isModuleDeclaration(node) || ts.isEnumDeclaration(node) || ts.isClassLike(node);
}

/** A `var` may declare the name of a function again, and then assigns to it. */
function varsOf(node: Node): Identifier[] {
  if (!ts.isVariableDeclarationList(node) || node.flags & ts.NodeFlags.BlockScoped) return [];
  return node.declarations.flatMap(({ name }) => boundNames(name));
}

/** tsc also takes a `.cjs` file for a module, though it may emit that as sloppy code. */
function hasModuleSyntax(file: SourceFile): boolean {
  const { externalModuleIndicator } = file as { externalModuleIndicator?: Node | true };
  return ts.isExternalModule(file) && externalModuleIndicator !== true;
}

function isOwner(node: Node): boolean {
  return ts.isFunctionLike(node) || ts.isClassElement(node) || ts.isSourceFile(node);
}

/**
 * What one pass over a file finds. It keeps its own parent links, because those of the nodes are
 * stale once another transformer has run.
 */
export class SourceIndex {
  /** Every call, outer before inner. */
  readonly calls: CallExpression[] = [];
  readonly identifiers = new Set<string>();
  /** The names that are declared anywhere in the file. */
  readonly declared = new Set<string>();
  /** Those of them that a compiler may write where the user has not. */
  readonly compilerNames = new Set<string>();
  /** Those of them that a variable or a parameter has, and so may hide what the compiler means. */
  readonly hidingNames = new Set<string>();
  readonly writes = new Map<string, Identifier[]>();
  /** The functions that sloppy code declares in a block, by name. Each is also a `var` of its owner. */
  readonly blockFunctions = new Map<string, FunctionDeclaration[]>();
  /** Nodes that another transformer has put in more than one place. */
  readonly shared = new Set<Node>();
  callsEval = false;
  hasJsx = false;
  /** The names in `export { … }`. */
  private readonly listedExports = new Set<string>();
  private readonly variables = new Set<string>();
  private readonly parents = new Map<Node, Node>();

  /** The text of the file, and then that of its annex. */
  readonly text: string;

  /** `annex` holds the definitions that the file imports. */
  constructor(
    readonly file: SourceFile,
    readonly annex?: SourceFile,
  ) {
    this.text = file.text + (annex?.text.slice(file.text.length) ?? '');
    this.add(file);
    if (annex) this.add(annex);
    for (const name of this.compilerNames) if (this.variables.has(name)) this.hidingNames.add(name);
  }

  private add(file: SourceFile): void {
    walk(file, (node, parent) => {
      if (this.parents.has(node)) this.shared.add(node);
      if (node !== file) this.parents.set(node, parent);
      if (ts.isIdentifier(node)) this.addIdentifier(node, parent);
      else if (ts.isCallExpression(node)) {
        this.calls.push(node);
        this.callsEval ||= isDirectEval(node);
      } else if (ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node)) this.hasJsx = true;
      else for (const name of assignedBy(node) ?? varsOf(node)) this.addWrite(name);
    });
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  /** `node`, or the nearest node around it, that passes `test`. */
  closest(node: Node | undefined, test: (node: Node) => boolean): Node | undefined {
    let current = node;
    while (current && !test(current)) current = this.parents.get(current);
    return current;
  }

  contains(outer: Node, inner: Node): boolean {
    return this.closest(inner, (node) => node === outer) !== undefined;
  }

  /** The function, class member or file whose activation runs `node`. */
  ownerOf(node: Node): Node | undefined {
    return this.closest(this.parentOf(node), isOwner);
  }

  /** Whether `node` runs in the frame of the file itself. */
  isTopLevel(node: Node): boolean {
    const owner = this.closest(node, (it) => ts.isModuleBlock(it) || isOwner(it));
    return owner === this.file;
  }

  /**
   * The names that a variable declared at `node` must not have. For CommonJS, tsc exports each
   * variable outside a function by its name alone, even one in a block.
   */
  exportsInReachOf(node: Node): ReadonlySet<string> {
    return this.listedExports.size > 0 && this.isTopLevel(node) ? this.listedExports : new Set();
  }

  isStrict(node: Node): boolean {
    const strict = (outer: Node): boolean =>
      ts.isClassLike(outer) || hasUseStrict(outer) || outer === this.annex;
    return hasModuleSyntax(this.file) || this.closest(node, strict) !== undefined;
  }

  private addIdentifier(name: Identifier, parent: Node): void {
    this.identifiers.add(name.text);
    if (ts.isExportSpecifier(parent)) this.listedExports.add(name.text);
    const declares = 'name' in parent && parent.name === name && !namesProperty(name, parent);
    if (!declares) return;
    this.declared.add(name.text);
    if (ts.isFunctionDeclaration(parent)) this.addFunction(name.text, parent);
    if (!isContainer(parent)) this.variables.add(name.text);
    if (isContainer(parent) || COMPILER_NAME.test(name.text)) this.compilerNames.add(name.text);
  }

  private addFunction(name: string, declaration: FunctionDeclaration): void {
    const block = this.parentOf(declaration) as Node;
    const isBody =
      ts.isSourceFile(block) || ts.isModuleBlock(block) || ts.isFunctionLike(this.parentOf(block));
    if (isBody || this.isStrict(declaration)) return;
    this.blockFunctions.set(name, [...(this.blockFunctions.get(name) ?? []), declaration]);
  }

  private addWrite(name: Identifier): void {
    const writes = this.writes.get(name.text);
    if (writes) writes.push(name);
    else this.writes.set(name.text, [name]);
  }
}
