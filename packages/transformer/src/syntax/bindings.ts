import type { Declaration, Identifier, Node, TypeChecker, VariableDeclaration } from 'typescript';
import { ts } from './compiler.js';
import { factsOf } from './facts.js';
import { isAmbient } from './nodes.js';
import { programOf } from './program.js';
import type { SourceIndex } from './source-index.js';

/** Names of one spelling, by their declaration. Those that another transformer has added have none. */
type Grouped = ReadonlyMap<Node | undefined, Identifier[]>;

/** Says which variable a name refers to, by the compiler's own lookup, and who writes to it. */
export class Bindings {
  private readonly writesByName = new Map<string, Grouped>();
  private readonly usesByName = new Map<string, Grouped>();
  private references: Map<string, Identifier[]> | undefined;
  private annexChecker: TypeChecker | undefined;

  constructor(
    private readonly index: SourceIndex,
    private readonly checker: TypeChecker,
  ) {}

  /** The declarations, in this file, of the variable that `name` would refer to at `place`. */
  declarationsOf(name: Identifier, place: Node = name): Declaration[] {
    return this.lookUp(name.text, place);
  }

  lookUp(name: string, place: Node): Declaration[] {
    const location = ts.getParseTreeNode(place);
    if (!location) return [];
    const { Value, Alias, ExportValue } = ts.SymbolFlags;
    const { annex } = this.index;
    const isInAnnex = annex !== undefined && location.getSourceFile() === annex;
    if (isInAnnex) this.annexChecker ??= programOf(annex).getTypeChecker();
    const checker = isInAnnex ? (this.annexChecker as TypeChecker) : this.checker;
    const symbol = checker.resolveName(name, location, Value | Alias | ExportValue, false);
    const file = isInAnnex ? annex : ts.getParseTreeNode(this.index.file);
    return (symbol?.declarations ?? []).filter(
      (node) =>
        node.getSourceFile() === file &&
        !ts.isInterfaceDeclaration(node) &&
        !ts.isTypeAliasDeclaration(node),
    );
  }

  /** The declaration of `name`, if there is exactly one and no other transformer has changed it. */
  declarationOf(name: Identifier): Declaration | undefined {
    const [declaration, another] = this.declarationsOf(name);
    return declaration && !another && this.index.parentOf(declaration) ? declaration : undefined;
  }

  /** The declaration of `name`, if it is `const name = …`. */
  constantOf(name: Identifier): VariableDeclaration | undefined {
    const declaration = this.declarationOf(name);
    if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
    const keyword = ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.BlockScoped;
    return keyword === ts.NodeFlags.Const && declaration.initializer ? declaration : undefined;
  }

  /** Every assignment to the variable after its declaration, if they can all be known. */
  writesTo(name: Identifier): Identifier[] | undefined {
    const declaration = this.declarationOf(name);
    if (!declaration) return undefined;
    if (isAmbient(declaration)) return undefined;
    const root = ts.isBindingElement(declaration)
      ? ts.walkUpBindingElementsAndPatterns(declaration)
      : declaration;
    const keyword = ts.getCombinedNodeFlags(root) & ts.NodeFlags.BlockScoped;
    if (ts.isVariableDeclaration(root) && keyword === ts.NodeFlags.Const) return [];
    const aliased = this.index.identifiers.has('arguments') && !this.index.isStrict(root);
    const known =
      (ts.isVariableDeclaration(root) && keyword === ts.NodeFlags.Let) ||
      (ts.isParameter(root) && !aliased) ||
      ts.isFunctionDeclaration(root);
    // Other code can assign to an exported variable through `exports` or a namespace object.
    const exported = ts.getCombinedModifierFlags(root) & ts.ModifierFlags.Export;
    if (!known || this.index.callsEval || (exported && !ts.isFunctionDeclaration(root))) return;
    const writes = this.writesNamed(name.text);
    // One that another transformer has added could be to any variable of that name.
    return writes.get(undefined) ? undefined : (writes.get(declaration) ?? []);
  }

  /** Every mention of the variable, with its declaration, if they can all be known. */
  usesOf(name: Identifier): Identifier[] | undefined {
    const { file, annex } = this.index;
    this.references ??= grouped(
      [file, annex].flatMap((it) => (it ? factsOf(it).references : [])),
      ({ text }) => text,
    );
    const uses =
      this.usesByName.get(name.text) ?? this.byDeclaration(this.references.get(name.text));
    this.usesByName.set(name.text, uses);
    return uses.has(undefined) ? undefined : uses.get(this.declarationOf(name));
  }

  private writesNamed(name: string): Grouped {
    const writes = this.writesByName.get(name) ?? this.byDeclaration(this.index.writes.get(name));
    this.writesByName.set(name, writes);
    return writes;
  }

  private byDeclaration(names: readonly Identifier[] = []): Grouped {
    return grouped(
      names,
      (it) => ts.getParseTreeNode(it) && (this.declarationOf(it) ?? this.index.file),
    );
  }

  /** Whether `name` keeps the value that it was declared with. */
  isStable(name: Identifier): boolean {
    return this.writesTo(name)?.length === 0;
  }

  isGlobal(node: Node, name: string): boolean {
    if (!ts.isIdentifier(node) || node.text !== name) return false;
    return !this.index.declared.has(name) || this.declarationsOf(node).length === 0;
  }
}

function grouped<K>(
  names: readonly Identifier[],
  keyOf: (name: Identifier) => K,
): Map<K, Identifier[]> {
  const groups = new Map<K, Identifier[]>();
  for (const name of names) {
    const key = keyOf(name);
    const others = groups.get(key);
    if (others) others.push(name);
    else groups.set(key, [name]);
  }
  return groups;
}
