import type { Expression, Node } from 'typescript';
import { type Reason, reasons, Unfusable } from '../reasons.js';
import type { NamedView } from '../recognise/chain.js';
import type { Consumer } from '../recognise/consumer.js';
import type { Afterlife, Housing } from './housing.js';
import type { Inline } from './inline.js';
import type { Plan, Value } from './plan.js';
import type { Optimize } from './strategy.js';

/** How a site is rewritten. */
export interface Fusion extends Housing {
  plan: Plan;
  consumer: Consumer;
  /** The function of `Array.from`, if it is inlined. */
  mapper?: Inline | undefined;
  /** The loop stands outside any function, where it must not declare these names. */
  topLevel?: { reserved: ReadonlySet<string> } | undefined;
  /** Code from elsewhere in the file that the loop holds a copy of. */
  borrowed: Node[];
  optimize: Optimize;
  /** Its elements look like characters. */
  readsText: boolean;
  afterlife: Afterlife;
  /** The functions whose bodies the loop may hold a copy of. */
  inlined: Node[];
  /** The sources of inner chains that are the same for every outer element. */
  invariants: Value[];
  /** The uses of named views that it takes the place of. */
  reads: Node[];
  /** Its loop stands in a function of its own that gives a promise, since nothing awaits that here. */
  isDeferred: boolean;
}

/** An outermost chain. */
export interface Site {
  node: Expression;
  fusion?: Fusion;
  /** Why it is not wholly fused. */
  reason?: Reason;
  /** A terminal, `for…of`, a spread or `Array.from` consumes it, so `strict` wants it wholly fused. */
  required: boolean;
  /** The reason is a fault of the transformer. */
  faulty?: boolean;
  /** The named view that it is the value of. */
  view?: NamedView | undefined;
  /** The named views that it reads, and its calls of functions that return a chain. */
  views?: readonly NamedView[];
  calls?: readonly Node[];
  /** The functions of the runtime that its fused code still calls. */
  keeps?: readonly string[];
}

/** Leaves `site` to the runtime, because `error` was thrown while it was being fused. */
export function abandon(site: Site, error: unknown): void {
  site.fusion = undefined;
  site.faulty = !(error instanceof Unfusable);
  site.reason = error instanceof Unfusable ? error.reason : reasons.fault(error);
}
