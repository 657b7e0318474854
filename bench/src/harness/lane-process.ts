import { type ChildProcess, fork } from 'node:child_process';
import { suites } from '../catalogue.js';
import type { Engine } from '../engine.js';
import { covers, type Lane, timedInFull } from '../lanes.js';
import type { Suite } from '../workload.js';
import type { Commands } from './worker.js';

export interface Setting {
  engine: Engine;
  /** The suites that will be asked for. */
  suites: readonly Suite[];
  /** Run nothing before it is asked for. */
  cold?: boolean;
}

/**
 * A library loads and warms every suite, whichever are to be timed: one whose shared call sites have
 * seen only one callback is far faster than it is in an application. Loops share nothing.
 */
function suitesToLoad(lane: Lane, setting: Setting): Suite[] {
  const wanted = timedInFull(lane) || setting.cold ? setting.suites : suites;
  return wanted.filter((suite) => covers(lane, suite));
}

export class OutOfMemory extends Error {}

/** The parent's handle on the process of one lane. */
export class LaneProcess {
  /** Why the lane cannot run a workload, by the workload's name. */
  absences: Record<string, string> = {};
  private child?: ChildProcess;
  private pending?: { resolve(value: unknown): void; reject(error: Error): void };
  private failure?: Error;

  constructor(
    readonly lane: Lane,
    private readonly setting: Setting,
  ) {}

  /** Starts a fresh process and resolves when it is ready. */
  async start(): Promise<void> {
    const child = fork(new URL('worker.js', import.meta.url), [JSON.stringify(this.lane)], {
      execPath: this.setting.engine.execPath,
      execArgv: this.setting.engine.flags,
      stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
    });
    let stderr = '';
    child.stderr?.on('data', (chunk) => {
      stderr += chunk;
    });
    child.on('message', ({ value }: { value: unknown }) => this.pending?.resolve(value));
    child.on('error', (error) => this.fail(error));
    child.on('close', (_code, signal) => {
      const exhausted = signal === 'SIGKILL' || /out of memory|invalid size error/i.test(stderr);
      this.fail(
        exhausted
          ? new OutOfMemory(`The ${this.lane.name} lane ran out of memory.`)
          : new Error(`The ${this.lane.name} lane stopped:\n${stderr}`),
      );
    });
    this.child = child;
    this.failure = undefined;
    this.absences = await this.ask('load', suitesToLoad(this.lane, this.setting));
    if (!this.setting.cold) await this.ask('warmAll');
  }

  ask<Name extends keyof Commands>(
    name: Name,
    ...args: Parameters<Commands[Name]>
  ): Promise<Awaited<ReturnType<Commands[Name]>>> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.pending = { resolve, reject };
      this.child?.send({ name, args });
    });
  }

  stop(): void {
    this.child?.kill();
  }

  private fail(error: Error): void {
    this.failure = error;
    this.pending?.reject(error);
  }
}

/** Calls `use` with a fresh process for each lane, and stops them all afterwards. */
export async function withProcesses<T>(
  lanes: readonly Lane[],
  setting: Setting,
  use: (processes: LaneProcess[]) => Promise<T>,
): Promise<T> {
  const processes = lanes.map((lane) => new LaneProcess(lane, setting));
  try {
    for (const each of processes) await each.start();
    return await use(processes);
  } finally {
    for (const each of processes) each.stop();
  }
}
