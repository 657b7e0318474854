// Spreads a campaign over threads. What it finds does not depend on how many there are.
import { once } from 'node:events';
import { parentPort, Worker } from 'node:worker_threads';
import {
  type Campaign,
  commandOf,
  type Failure,
  fuzz,
  type Outcome,
  PROGRAMS_IN_A_BATCH,
} from './campaign.js';
import { Tally } from './tally.js';

const PROGRAMS_IN_A_SHARE = 2 * PROGRAMS_IN_A_BATCH;

/** Makes this thread run each campaign that it is sent. */
export function serve(): void {
  parentPort.on('message', async (share: Campaign) => parentPort.postMessage(await fuzz(share)));
}

/** Fused code that fills the memory ends its thread, and no watchdog can stop that. */
function crashOf(share: Campaign, error: Error): Failure {
  const report = `A thread died of ${error.stack}\nIt ran: ${commandOf(share)}`;
  return { number: share.from, symptom: `a thread died: ${error.message}`, length: 0, report };
}

/** As `fuzz`. Each thread runs `script`, which must call `serve`. */
export async function fuzzInThreads(
  script: URL,
  jobs: number,
  { from = 0, programs, ...rest }: Campaign,
  onProgress: (tally: Tally, found: Failure[]) => void,
): Promise<Outcome> {
  const tally = new Tally();
  const failures: Failure[] = [];
  const end = from + programs;
  let next = from;
  const work = async (): Promise<void> => {
    let worker = new Worker(script);
    while (next < end && (rest.keepGoing || failures.length === 0)) {
      const share = { ...rest, from: next, programs: Math.min(PROGRAMS_IN_A_SHARE, end - next) };
      next += share.programs;
      worker.postMessage(share);
      const [outcome]: Outcome[] = await once(worker, 'message').catch((error) => {
        worker = new Worker(script);
        return [{ tally: new Tally(), failures: [crashOf(share, error)] }];
      });
      tally.add(outcome.tally);
      failures.push(...outcome.failures);
      onProgress(tally, outcome.failures);
    }
    await worker.terminate();
  };
  const length = Math.min(jobs, Math.ceil(programs / PROGRAMS_IN_A_SHARE));
  await Promise.all(Array.from({ length }, work));
  return { tally, failures: failures.sort((a, b) => a.number - b.number) };
}
