import type { Options } from '../options.js';
import type { DocsUpdate } from '../report/docs.js';
import type { ByEngine } from '../report/findings.js';

export interface Outcome {
  /** Every figure, for the console. */
  details: string;
  /** The main figures, with their targets. */
  findings: ByEngine;
  /** Needs the whole part to have been measured, with no filter. */
  docs(): DocsUpdate;
}

/** A share of the benchmark that is measured, and written to the docs, without the rest. */
export type Part = (options: Options) => Promise<Outcome>;
