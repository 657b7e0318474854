import type { SourceFile } from 'typescript';
import type { Site } from './plan/site.js';
import { ts } from './syntax/compiler.js';

export type Status = 'fused' | 'partial' | 'runtime';

/** What became of an outermost chain. Lines and columns count from 1. */
export interface SiteReport {
  line: number;
  column: number;
  status: Status;
  /** Why it is not wholly fused. */
  reason?: string;
}

/** A `SiteReport`, with what a host needs for its diagnostics. */
export interface ChainReport extends SiteReport {
  /** The offsets of the chain in the text. */
  start: number;
  end: number;
  /** What to change so that it is wholly fused. */
  advice?: string;
  /** The functions of the runtime that its fused code still calls. */
  keeps?: readonly string[];
  /** An error fails the build under `strict`. A warning is a fault of the transformer. */
  problem?: { severity: 'error' | 'warning'; message: string };
}

function problemOf({ reason, required, faulty }: Site, strict: boolean): ChainReport['problem'] {
  const isError = strict && required && !reason?.isExcused;
  if (!reason || !(isError || faulty)) return undefined;
  const message = `rangefuse: this chain is not wholly fused, because ${reason.text}. ${reason.advice}`;
  return { severity: isError ? 'error' : 'warning', message };
}

/** `file` is the file as it was parsed. */
export function reportOf(file: SourceFile, site: Site, strict: boolean): ChainReport {
  const node = ts.getParseTreeNode(site.node) ?? site.node;
  const start = node.getStart(file);
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const byteOrderMark = line === 0 && file.text.startsWith('\uFEFF') ? 1 : 0;
  const { fusion, reason } = site;
  const problem = problemOf(site, strict);
  return {
    line: line + 1,
    column: character + 1 - byteOrderMark,
    status: !fusion ? 'runtime' : reason ? 'partial' : 'fused',
    ...(reason && { reason: reason.text, advice: reason.advice }),
    ...(fusion && site.keeps?.length ? { keeps: site.keeps } : {}),
    start,
    end: node.end,
    ...(problem && { problem }),
  };
}
