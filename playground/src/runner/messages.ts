// What the page and the worker that runs the user's code say to each other.
import type { Program } from '../compiler/messages.js';

export interface RunRequest {
  fused: Program;
  unfused: Program;
  runtimeUrl: string;
}

/** A function in the race. */
export interface Lane {
  /** Its name as an export. */
  name: string;
  kind: 'fused' | 'unfused' | 'rival';
  /** For one call. None if a time would mean nothing. */
  milliseconds?: number;
  /** What is wrong with it, as the rest of a sentence: "changes input". */
  fault?: string;
}

/** What a program returned or threw. */
export interface Outcome {
  text: string;
  /** The line of the source that threw. */
  line?: number;
}

export interface Verdict {
  kind: 'agree' | 'differ' | 'both throw' | 'nothing compared';
  /** What was compared: "the return value", "2 printed lines". */
  subjects: string[];
  /** Sentences on what was not. */
  notes: string[];
  fused: Outcome;
  /** Only if it did something else. Its text begins with what it printed. */
  unfused?: Outcome;
}

export type RunMessage =
  /** The user's code is about to be called, so its time starts again. */
  | { type: 'progress'; rival?: string }
  | { type: 'print'; line: string }
  | { type: 'verdict'; verdict: Verdict }
  // Each of the rest ends the run.
  | { type: 'times'; lanes: Lane[] }
  | { type: 'untimed'; why: string }
  | { type: 'failed'; why: string };
