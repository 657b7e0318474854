// What the page and the worker that runs the user's code say to each other.

export interface RunRequest {
  fused: string;
  unfused: string;
}

export interface Time {
  label: string;
  kind: 'fused' | 'unfused' | 'rival';
  /** For one call. */
  milliseconds: number;
  /** Its result is not that of the chain. */
  differs: boolean;
}

export interface Verdict {
  /** What the fused program returned or threw, as text. */
  result: string;
  threw: boolean;
  agree: boolean;
  /** What the unfused program did, if that was something else. */
  unfused?: string;
}

export type RunMessage =
  /** The user's code is about to be called, so its time starts again. */
  | { type: 'progress' }
  | { type: 'print'; line: string }
  | { type: 'verdict'; verdict: Verdict }
  | { type: 'times'; times: Time[] }
  | { type: 'untimed'; why: string };
