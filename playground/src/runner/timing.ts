// Decides which functions race, and turns the race into a message.
import { Entrant } from './entrant.js';
import { MAX_VALUES } from './expand.js';
import type { RunMessage, RunRequest } from './messages.js';
import type { Observation } from './observe.js';
import { type Exports, load } from './program.js';
import { race } from './race.js';

type Progress = (rival?: string) => void;

function obstacle(fused: Observation, unfused: Observation): string | undefined {
  if (fused.threw || unfused.threw) return 'Code that throws is not timed.';
  if (typeof fused.exports.default !== 'function') {
    return 'To time a chain, put it in a function, and export that as the default.';
  }
  if (fused.changedInput !== undefined) return 'Not timed: the default function changes input.';
  if (!fused.contents.isCut) return undefined;
  const limit = MAX_VALUES.toLocaleString('en');
  return `Not timed: the result is endless, or has over ${limit} lazy values. End it with take(n).`;
}

export async function time(
  request: RunRequest,
  fused: Observation,
  unfused: Observation,
  progress: Progress,
): Promise<RunMessage> {
  const why = obstacle(fused, unfused);
  if (why) return { type: 'untimed', why };

  const announce = ({ kind, name }: Entrant): void => progress(kind === 'rival' ? name : undefined);
  const check = (entrant: Entrant): void => {
    announce(entrant);
    entrant.check();
  };
  // Taking a snapshot of a large input is slow, so each gets the full time limit.
  const enter = (name: string, kind: Entrant['kind'], exports: Exports): Entrant => {
    progress();
    return new Entrant(name, kind, exports);
  };
  const chains = [
    enter('default', 'fused', fused.exports),
    enter('default', 'unfused', unfused.exports),
  ];
  const entrants = [...chains];
  for (const [name, value] of Object.entries(fused.exports)) {
    if (name === 'default' || name === 'input' || typeof value !== 'function') continue;
    progress();
    entrants.push(enter(name, 'rival', await load(request.fused)));
  }

  entrants.forEach(check);
  const medians = race(
    entrants.map((entrant) => ({
      task: entrant.task(),
      turn(stretch) {
        announce(entrant);
        entrant.guarded(stretch);
      },
    })),
  );
  entrants.forEach(check);

  const fault = chains.find(({ disqualified }) => disqualified)?.disqualified;
  if (fault) return { type: 'untimed', why: `Not timed: the default function ${fault}.` };
  const lanes = entrants.map((entrant, i) => entrant.lane(medians[i], fused.described));
  return { type: 'times', lanes };
}
