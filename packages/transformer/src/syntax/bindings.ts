import type { Declaration, Identifier, Node, TypeChecker, VariableDeclaration } from 'typescript';
import { ts } from './compiler.js';
import { factsOf } from './facts.js';
import { isAmbient } from './nodes.js';
import { programOf } from './program.js';
import type { SourceIndex } from './source-index.js';

/** Names of one spelling, by their declaration. Those that another transformer has added, or that may mean a function in a block, have none. */
type Grouped = ReadonlyMap<Node | undefined, Identifier[]>;

/** Whether `declaration` is in the body of a function, and `location` outside that body. */
function isHiddenFrom(declaration: Node, location: Node): boolean {
  const owner = ts.findAncestor(declaration.parent, ts.isFunctionLike);
  const body = owner && 'body' in owner ? owner.body : undefined;
  if (!body) return false;
  const isInBody = ({ pos, end }: Node): boolean => body.pos <= pos && end <= body.end;
  return isInBody(declaration) && !isInBody(location);
}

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

  /** The compiler's answer, mended where it departs from JavaScript's rules. The nearest comes first. */
  lookUp(name: string, place: Node): Declaration[] {
    const { index } = this;
    let found = this.inScope(name, ts.getParseTreeNode(place));
    for (const hoisted of index.blockFunctions.get(name) ?? []) {
      const owner = index.ownerOf(hoisted) as Node;
      if (found.includes(hoisted) || !index.contains(owner, place)) continue;
      const isNearer = found.length === 0 || !index.contains(owner, found[0]) || found[0] === owner;
      found = isNearer ? [hoisted, ...found] : [...found, hoisted];
    }
    return found;
  }

  /** The parameters and the computed name of a function do not see what its body declares. */
  private inScope(name: string, location: Node | undefined): Declaration[] {
    if (!location) return [];
    const found = this.resolve(name, location);
    const hidden = found.filter((it) => isHiddenFrom(it, location));
    if (hidden.length < found.length) return found.filter((it) => !hidden.includes(it));
    const owner = hidden[0] && ts.findAncestor(hidden[0].parent, ts.isFunctionLike);
    if (owner && ts.isFunctionExpression(owner) && owner.name?.text === name) return [owner];
    return this.inScope(name, owner?.parent);
  }

  private resolve(name: string, location: Node): Declaration[] {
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
    if (!declaration || another || !this.index.parentOf(declaration)) return undefined;
    // Outside its block, such a function is `undefined` until the block has run.
    const isInBlock = this.index.blockFunctions.get(name.text)?.some((it) => it === declaration);
    return isInBlock && !this.index.contains(declaration.parent, name) ? undefined : declaration;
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
    const { file, blockFunctions } = this.index;
    const ownerOf = (name: Identifier): Node | undefined =>
      this.declarationOf(name) ?? (blockFunctions.has(name.text) ? undefined : file);
    return grouped(names, (it) => ts.getParseTreeNode(it) && ownerOf(it));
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
