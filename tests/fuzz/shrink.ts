import { blank, type Tape } from './choices.js';

function* descendants(tape: Tape): Generator<Tape> {
  for (const part of tape.parts) {
    yield part;
    yield* descendants(part);
  }
}

/** Tapes that differ from `tape` by one simplification, the boldest first. */
function* simpler(tape: Tape): Generator<Tape> {
  const { label, numbers, parts } = tape;
  yield blank(label);
  for (const inner of descendants(tape)) if (inner.label === label) yield inner;
  for (const position of parts.keys()) yield { ...tape, parts: parts.toSpliced(position, 1) };
  for (const [position, number] of numbers.entries()) {
    for (let lower = 0; lower < Math.min(number, 3); lower++) {
      yield { ...tape, numbers: numbers.with(position, lower) };
    }
  }
  for (const [position, part] of parts.entries()) {
    for (const other of simpler(part)) yield { ...tape, parts: parts.with(position, other) };
  }
}

/** Simplifies a failing program until no single step gives a shorter one that still fails. */
export async function shrink<Program extends { tape: Tape; code: string }>(
  failing: Program,
  replay: (tape: Tape) => Program,
  fails: (program: Program) => Promise<boolean>,
): Promise<Program> {
  const tried = new Set<string>();
  let best = failing;
  for (let before: Program | undefined; before !== best; ) {
    before = best;
    for (const tape of simpler(before.tape)) {
      const program = replay(tape);
      if (program.code.length >= best.code.length || tried.has(program.code)) continue;
      tried.add(program.code);
      if (!(await fails(program))) continue;
      best = program;
      break;
    }
  }
  return best;
}
