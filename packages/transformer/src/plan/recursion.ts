// The variables of a loop enlarge the frame that holds them, and so a recursive function would
// overflow the stack sooner. Its loops therefore get frames of their own.
import type { CallExpression, Node } from 'typescript';
import { ts } from '../syntax/compiler.js';
import { unwrap } from '../syntax/nodes.js';
import type { SourceIndex } from '../syntax/source-index.js';

type Graph = Map<string, Set<string>>;

function textOf(name: Node | undefined): string | undefined {
  return name && ts.isMemberName(name) ? name.text : undefined;
}

function calleeOf(call: CallExpression): string | undefined {
  const callee = unwrap(call.expression);
  return textOf(ts.isPropertyAccessExpression(callee) ? callee.name : callee);
}

function link(graph: Graph, from: string, to: string): void {
  graph.set(from, (graph.get(from) ?? new Set<string>()).add(to));
}

/** Takes away each name that leads nowhere, until only those that lead into a circle are left. */
function trim(forward: Graph, backward: Graph): Set<string> {
  const left = new Map(Array.from(forward, ([name, next]) => [name, next.size]));
  const ends = [...backward.keys()].filter((name) => !forward.has(name));
  for (const end of ends) {
    for (const name of backward.get(end) ?? []) {
      const count = (left.get(name) as number) - 1;
      if (count > 0) left.set(name, count);
      else if (left.delete(name)) ends.push(name);
    }
  }
  return new Set(left.keys());
}

/** Goes by names alone. A wrong guess costs a call, and never changes a result. */
export class Recursion {
  /** The functions that are called in a circle, or lie between two circles. */
  private readonly circling: ReadonlySet<string>;
  /** The nodes that hold a call of one. */
  private readonly calling = new Set<Node>();

  constructor(private readonly index: SourceIndex) {
    const callees: Graph = new Map();
    const callers: Graph = new Map();
    for (const call of index.calls) {
      const callee = calleeOf(call);
      const caller = callee && this.functionAround(call);
      if (!callee || !caller) continue;
      link(callees, caller, callee);
      link(callers, callee, caller);
    }
    const called = trim(callers, callees);
    this.circling = new Set([...trim(callees, callers)].filter((name) => called.has(name)));
    for (const call of this.circling.size > 0 ? index.calls : []) {
      if (!this.circling.has(calleeOf(call) ?? '')) continue;
      index.closest(call, (node) => this.calling.size === this.calling.add(node).size);
    }
  }

  /** Whether the loop of `node` would lie idle on the stack while its function recurses. */
  burdens(node: Node): boolean {
    if (this.circling.size === 0 || this.calling.has(node)) return false;
    return this.circling.has(this.functionAround(node) ?? '');
  }

  /** The name of the nearest function that has one, or that is given to a variable or a member. */
  private functionAround(node: Node): string | undefined {
    for (let fn = this.index.ownerOf(node); fn; fn = this.index.ownerOf(fn)) {
      const [own, holder] = [fn, this.index.parentOf(fn)] as (Node & { name?: Node })[];
      const name = textOf(own.name) ?? textOf(holder?.name);
      if (name) return name;
    }
    return undefined;
  }
}
