import { resolve } from 'node:path';
import { RUNTIME_MODULES } from '../../options.js';
import { keyOf, type Meanings, type Reference } from '../../recognise/imports.js';
import { scriptsOf } from '../bundler/component.js';
import { loadEngine } from '../bundler/load-engine.js';
import { COMPONENT_ID } from '../bundler/module-id.js';
import { StandaloneFuser } from '../node/standalone-fuser.js';
import type { Source } from '../text/barrels.js';
import type { Transformed } from '../text/transform.js';
import { referenceOf } from './references.js';
import { unwrap } from './syntax.js';
import type { Context, Node, Rule, SourceCode, Visitor } from './types.js';

/** An export of the runtime. */
export interface Operator {
  name: string;
  isAsync: boolean;
}

/** A built-in where it is used: `sum`, `map(f)` or `map(xs, f)`. */
export interface Use extends Operator {
  callee: Node;
  /** Absent if it stands bare. */
  args?: readonly Node[];
}

function sourceOf({ filename, sourceCode: { text } }: Context): Source {
  const file = { text, path: resolve(filename) };
  // ESLint hands over a whole component, and oxlint only its script.
  const isComponent = COMPONENT_ID.test(filename) && text.includes('</script');
  return isComponent ? scriptsOf(file) : file;
}

/** What the transformer knows of one file. Nothing is worked out until a rule asks for it. */
export class LintedFile {
  readonly code: SourceCode;
  private readonly source: Source;
  private followed: { meanings?: Meanings } | undefined;
  private transformed: Transformed | undefined;

  constructor(
    context: Context,
    private readonly fuser: StandaloneFuser,
  ) {
    this.code = context.sourceCode;
    this.source = sourceOf(context);
  }

  /** The outcome under `strict`. There is none if no import can lead to the runtime. */
  get outcome(): Transformed | undefined {
    const { meanings } = this;
    if (!meanings) return undefined;
    const { text, path, parseAs = path } = this.source;
    const options = { ...this.fuser.options, strict: true, meanings };
    this.transformed ??= loadEngine().transformText(text, parseAs, options);
    return this.transformed;
  }

  operatorOf(reference: Reference | undefined): Operator | undefined {
    if (!reference) return undefined;
    const { specifier, path } = reference;
    const isAsync = RUNTIME_MODULES.some((runtime) => specifier === `${runtime}/async`);
    if (isAsync || RUNTIME_MODULES.includes(specifier)) {
      return path.length === 1 ? { name: path[0], isAsync } : undefined;
    }
    const name = this.meanings?.[keyOf(reference)];
    if (typeof name !== 'string') return undefined;
    return { name: name.replace('async.', ''), isAsync: name.startsWith('async.') };
  }

  useOf(node: Node): Use | undefined {
    const inner = unwrap(node);
    const call = inner.type === 'CallExpression' ? inner : undefined;
    const callee = unwrap(call?.callee ?? inner);
    const operator = this.operatorOf(referenceOf(this.code, callee));
    return operator && { ...operator, callee, args: call?.arguments };
  }

  private get meanings(): Meanings | undefined {
    if (!this.followed) {
      const followed = this.fuser.followFile(this.source);
      this.followed = 'meanings' in followed ? followed : {};
    }
    return this.followed.meanings;
  }
}

const fusers = new Map<string, StandaloneFuser>();

/** By their trees, since oxlint uses one `sourceCode` for all files. */
const files = new WeakMap<object, LintedFile>();

function fuserFor(options: unknown = {}): StandaloneFuser {
  const key = JSON.stringify(options);
  const fuser = fusers.get(key) ?? new StandaloneFuser(options);
  fusers.set(key, fuser);
  return fuser;
}

/** A rule that visits only the files that may use the runtime, and shares their analysis. */
export function defineRule(
  meta: Omit<Rule['meta'], 'schema'>,
  visit: (file: LintedFile, context: Context) => Visitor,
): Rule {
  return {
    meta: { ...meta, schema: [] },
    create(context) {
      const { sourceCode, settings } = context;
      const fuser = fuserFor(settings.rangefuse);
      if (!fuser.concerns(sourceCode.text)) return {};
      const file = files.get(sourceCode.ast) ?? new LintedFile(context, fuser);
      files.set(sourceCode.ast, file);
      return visit(file, context);
    },
  };
}
