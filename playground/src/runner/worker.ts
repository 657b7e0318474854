import type { RunMessage, RunRequest, Time, Verdict } from './messages.js';
import { call, type Entry, type Observation, observe, redirectConsole } from './observe.js';
import { race } from './race.js';
import { describe, shorten } from './show.js';

function verdictOf(fused: Observation, unfused: Observation): Verdict {
  const summary = ({ printed, threw, described }: Observation): string =>
    JSON.stringify([printed, threw, described]);
  const agree = summary(fused) === summary(unfused);
  const other = [...unfused.printed.map(shorten), unfused.shown].join('\n');
  return { result: fused.shown, threw: fused.threw, agree, unfused: agree ? undefined : other };
}

/** `handWrittenLoop` → `Hand-written loop` */
function labelOf(name: string): string {
  const words = name.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return (words.charAt(0).toUpperCase() + words.slice(1)).replace('Hand written', 'Hand-written');
}

function time(fused: Observation, unfused: Observation, progress: () => void): RunMessage {
  const untimed = (why: string): RunMessage => ({ type: 'untimed', why });
  const { default: main, input, ...others } = fused.exports;
  if (fused.threw || unfused.threw) return untimed('Code that throws is not timed.');
  if (typeof main !== 'function') {
    return untimed('To time a chain, put it in a function, and export that as the default.');
  }

  const differs = (entry: unknown): boolean => {
    progress();
    return describe(call(entry as Entry, input)) !== fused.described;
  };
  if (differs(main)) {
    return untimed('Not timed: the function is async, or a second call gives another result.');
  }
  const rivals = Object.entries(others).filter(([, value]) => typeof value === 'function');
  const lanes: (Omit<Time, 'milliseconds'> & { entry: unknown })[] = [
    { label: 'Fused', kind: 'fused', entry: main, differs: false },
    { label: 'Unfused', kind: 'unfused', entry: unfused.exports.default, differs: false },
    ...rivals.map(([name, entry]) => {
      return { label: labelOf(name), kind: 'rival' as const, entry, differs: differs(entry) };
    }),
  ];
  const tasks = lanes.map((lane) => () => call(lane.entry as Entry, input));
  const medians = race(tasks, progress);
  const times = lanes.map(({ entry, ...lane }, i) => ({ ...lane, milliseconds: medians[i] }));
  return { type: 'times', times };
}

async function run(request: RunRequest, send: (message: RunMessage) => void): Promise<void> {
  const progress = (): void => send({ type: 'progress' });
  progress();
  const fused = await observe(request.fused, (line) => send({ type: 'print', line }));
  progress();
  const unfused = await observe(request.unfused);
  send({ type: 'verdict', verdict: verdictOf(fused, unfused) });
  redirectConsole(() => {});
  try {
    send(time(fused, unfused, progress));
  } catch (error) {
    send({ type: 'untimed', why: shorten(`Not timed: a function threw ${describe(error)}`) });
  }
}

// Answers go through a port, which the user's code cannot reach as it can `postMessage`.
addEventListener(
  'message',
  ({ data, ports: [port] }: MessageEvent<RunRequest>) => run(data, port.postMessage.bind(port)),
  { once: true },
);
