import { type ChildProcess, fork } from 'node:child_process';
import type { Lane } from '../lanes.js';
import type { Commands } from './worker.js';

// The memory reducer would collect garbage in an idle process while another is being timed.
const execArgv = ['--expose-gc', '--max-old-space-size=4096', '--no-memory-reducer'];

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
    private readonly execPath: string,
  ) {}

  /** Starts a fresh process and resolves when all its workloads are warm. */
  async start(): Promise<void> {
    const child = fork(new URL('worker.js', import.meta.url), [this.lane.name], {
      execPath: this.execPath,
      execArgv,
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
    this.absences = await this.ask('load');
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

/** Calls `use` with a fresh, warm process for each lane, and stops them all afterwards. */
export async function withProcesses<T>(
  lanes: readonly Lane[],
  execPath: string,
  use: (processes: LaneProcess[]) => Promise<T>,
): Promise<T> {
  const processes = lanes.map((lane) => new LaneProcess(lane, execPath));
  try {
    for (const each of processes) await each.start();
    return await use(processes);
  } finally {
    for (const each of processes) each.stop();
  }
}
