import type { Node } from 'typescript';
import type { Fusion } from '../../plan/site.js';
import { LIMITS, reasons, Unfusable } from '../../reasons.js';
import type { Annex } from '../../recognise/annex.js';
import type { Bindings } from '../../syntax/bindings.js';
import { ts } from '../../syntax/compiler.js';
import { isAsyncGenerator } from '../../syntax/nodes.js';
import type { SourceIndex } from '../../syntax/source-index.js';
import { type Helper, isHelperName } from '../code/helpers.js';
import type { Rewrite } from '../code/rewrite.js';
import { eachPartIn, eachStatement } from '../code/traverse.js';
import { type Expr, is, type Statement } from '../code/tree.js';
import { UserCode } from '../stream/user-code.js';
import type { Namespace } from '../tidy/names.js';
import { externalsIn } from './externals.js';
import { KeptVariables } from './kept.js';

/** The definitions that a file imports. */
export interface Imported {
  annex: Annex;
  /** Whether the file can import the functions of the runtime that they call. */
  namesRuntime: boolean;
}

/** Collects the changes to one file, site by site. */
export class FileOutput {
  private readonly expressions = new Map<Node, Expr>();
  private readonly statements = new Map<Node, readonly Statement[]>();
  private readonly preludes = new Map<Node, readonly Statement[]>();
  private readonly touched = new Set<Node>();
  private readonly shared = new Set<Node>();
  private readonly pure = new Set<Node>();
  private readonly helpers = new Set<Helper>();
  private readonly counts = new Map<Node, Map<string, number>>();
  private readonly externals = new Set<string>();
  /** The names that finished sites have made up, and those of them that reach beyond their site. */
  private readonly made = new Set<string>();
  private readonly lasting = new Set<string>();
  private readonly lastingCounts = new Map<string, number>();
  readonly code: UserCode;
  readonly kept = new KeptVariables((stem) => this.lastingName(stem));

  constructor(
    private readonly index: SourceIndex,
    bindings: Bindings,
    /** The functions whose bodies a loop may hold a copy of. */
    private readonly inlined: ReadonlySet<Node>,
    private readonly imported: Imported | undefined,
  ) {
    this.code = new UserCode(index, bindings, this.preludes);
  }

  /** Whether a `return` at `node` just returns: its function is not taken apart, and does not await it. */
  keepsReturns(node: Node): boolean {
    const owner = this.index.closest(this.index.parentOf(node), ts.isFunctionLike);
    return owner !== undefined && !this.inlined.has(owner) && !isAsyncGenerator(owner);
  }

  /** How many blocks deep the code of the site at `node` may go. The syntax around it takes its share. */
  blocksLeftAt(node: Node): number {
    let around = 0;
    for (let outer = this.index.parentOf(node); outer; outer = this.index.parentOf(outer)) around++;
    return LIMITS.blockDepth * (1 - around / LIMITS.syntaxDepth);
  }

  /** For the site at `node`, whose variables share a block with `home` if it has one. */
  namespaceAt(node: Node, home: Node | undefined): Namespace {
    const { index } = this;
    const exported = index.exportsInReachOf(node);
    return {
      isTaken: (name) =>
        index.identifiers.has(name) ||
        this.lasting.has(name) ||
        isHelperName(name.replace(/^_|\d+$/g, '')),
      isReserved: (name) => index.compilerNames.has(name) || exported.has(name),
      counts: home ? this.countsAround(home) : new Map(),
    };
  }

  /** Notes what the `code` of a site needs: helpers, imports, its `names`, and the nodes that it edits or copies. */
  note(
    code: readonly Statement[],
    { borrowed, consumer }: Fusion,
    names: ReadonlySet<string>,
  ): void {
    this.noteExternals(code);
    for (const name of names) this.made.add(name);
    this.kept.nameThoseIn(code);
    if (consumer.kind === 'promises') this.helpers.add('combine');
    eachPartIn(code, (part) => {
      if (is(part, 'helper')) this.helpers.add(part.name);
    });
    eachStatement(code, (statement) => {
      if (statement.kind === 'user') for (const node of statement.edits.keys()) this.touch(node);
    });
    for (const node of borrowed) this.shared.add(node);
  }

  replaceExpression(node: Node, expr: Expr): void {
    this.expressions.set(this.touch(node), expr);
  }

  replaceStatement(node: Node, code: readonly Statement[]): void {
    this.statements.set(this.touch(node), code);
  }

  precede(node: Node, code: readonly Statement[]): void {
    const earlier = this.preludes.get(node) ?? [];
    if (code.length > 0) this.preludes.set(this.touch(node), [...earlier, ...code]);
  }

  markPure(node: Node): void {
    this.pure.add(node);
  }

  finish(droppable: readonly Node[]): Rewrite {
    for (const call of droppable) this.touch(call);
    const { expressions, statements, preludes, touched, pure, helpers, externals, index } = this;
    const nameOf = (helper: string): string => {
      let name = `_${helper}`;
      for (let count = 2; index.identifiers.has(name); count++) name = `_${helper}${count}`;
      return name;
    };
    const shadows = (name: string): boolean => index.declared.has(name);
    const shared = [...this.shared];
    return {
      expressions,
      statements,
      preludes,
      touched,
      shared,
      pure,
      droppable: new Set(droppable),
      helpers,
      externals,
      nameOf,
      shadows,
    };
  }

  private noteExternals(code: readonly Statement[]): void {
    if (!this.imported) return;
    const { annex, namesRuntime } = this.imported;
    const isReplaced = (node: Node): boolean =>
      this.expressions.has(node) || this.statements.has(node);
    for (const name of externalsIn(code, annex, isReplaced)) {
      const link = annex.externals.get(name)?.link;
      if (link?.kind === 'operator' && !namesRuntime)
        throw new Unfusable(reasons.needsValue(link.name));
      this.externals.add(name);
    }
  }

  private lastingName(stem: string): string {
    let count = this.lastingCounts.get(stem) ?? 0;
    let name: string;
    do name = `_${stem}${++count > 1 ? count : ''}`;
    while (this.index.identifiers.has(name) || this.made.has(name) || this.lasting.has(name));
    this.lastingCounts.set(stem, count);
    this.lasting.add(name);
    return name;
  }

  private countsAround(node: Node): Map<string, number> {
    const { index } = this;
    // The clauses of a `switch` share one block.
    const block =
      index.closest(index.parentOf(node), (it) => !ts.isCaseOrDefaultClause(it)) ?? node;
    const counts = this.counts.get(block) ?? new Map<string, number>();
    this.counts.set(block, counts);
    return counts;
  }

  private touch(changed: Node): Node {
    let node: Node | undefined = changed;
    for (; node && !this.touched.has(node); node = this.index.parentOf(node))
      this.touched.add(node);
    return changed;
  }
}
