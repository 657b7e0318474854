// What the user's names stand for, in the file itself or in a module that marks their definitions.

import type { Expression, Identifier, Node } from 'typescript';
import type { Reason } from '../reasons.js';
import { ts } from '../syntax/compiler.js';
import { unwrap } from '../syntax/nodes.js';
import type { Annex } from './annex.js';
import type { Defined } from './chain.js';
import {
  type Definition,
  definitionOf,
  earlyValueOf,
  isFunction,
  soleResultOf,
} from './definitions.js';
import type { Imports } from './imports.js';
import type { Scopes } from './provable.js';
import { Readiness } from './readiness.js';

export class Names {
  private readonly readiness: Readiness;

  constructor(
    private readonly scopes: Scopes,
    private readonly imports: Imports,
    private readonly annex: Annex | undefined,
  ) {
    this.readiness = new Readiness(scopes);
  }

  definitionOf(name: Expression): Definition | undefined {
    const local = this.localOf(name);
    return local && definitionOf(this.scopes.bindings, local);
  }

  /** Why `name` cannot be inlined, if it is imported and its definition is marked. */
  refusalOf(name: Expression): Reason | undefined {
    const marked = this.imports.importOf(name, this.scopes.bindings)?.marked;
    return marked && 'refusal' in marked ? marked.refusal : undefined;
  }

  /** What a name that has a definition gives before that has run. */
  earlyValueOf(name: Expression): Defined['early'] {
    const { bindings } = this.scopes;
    const marked = this.imports.importOf(name, bindings)?.marked;
    if (marked) return 'isReady' in marked && marked.isReady ? 'never' : 'undefined';
    const constant = this.annex?.holds(name) ? undefined : bindings.constantOf(name as Identifier);
    return !constant || this.readiness.isInitialised(constant, name)
      ? 'never'
      : earlyValueOf(constant);
  }

  /** Whether `name` is a `const` whose value comes from the runtime, and so may be a step. */
  mayHoldStep(name: Expression): boolean {
    const { scopes } = this;
    const seen = new Set<Node>();
    for (let node = name; !seen.has(node); ) {
      seen.add(node);
      if (scopes.exportOf(ts.isCallExpression(node) ? node.expression : node)) return node !== name;
      const local = this.localOf(node);
      const value = local && scopes.bindings.constantOf(local)?.initializer;
      if (!value) break;
      node = unwrap(value);
    }
    return false;
  }

  /** As `mayHoldStep`, or `name` is a function that returns such a value, or a call of one. */
  mayMakeStep(name: Expression): boolean {
    const seen = new Set<Node>();
    for (let node: Node | undefined = name; node && !seen.has(node); ) {
      seen.add(node);
      if (isFunction(node)) {
        const result = soleResultOf(node);
        node = result && unwrap(result);
      } else if (this.scopes.exportOf(node as Expression)) return node !== name;
      else if (ts.isCallExpression(node)) node = unwrap(node.expression);
      else node = this.definitionOf(node as Expression);
    }
    return false;
  }

  /** The variable that `name` is. For the import of a marked definition, that is in the annex. */
  private localOf(name: Expression): Identifier | undefined {
    const key = this.annex && this.imports.importOf(name, this.scopes.bindings)?.key;
    return (
      (key ? this.annex?.nameOf(key) : undefined) ?? (ts.isIdentifier(name) ? name : undefined)
    );
  }
}
