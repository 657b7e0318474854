import type { Weight } from '../../plan/strategy.js';
import { helperOf } from './build.js';
import { callsMath } from './effects.js';
import type { Helper } from './helpers.js';
import { blocksOf, eachPart, eachPartIn, eachStatement } from './traverse.js';
import { type Expr, is, isLiteral, isLoop, repeats, type Statement } from './tree.js';

/** These take as long as a call of the user's. The other helpers are checks that an engine inlines. */
const LABORIOUS: readonly (Helper | undefined)[] = ['define', 'spreadOf'];
/** These read an array several times slower than a loop by index does. */
const INDIRECT: readonly (Helper | undefined)[] = ['backward', 'jumpTo', 'read'];

const ALLOCATING: ReadonlySet<string> = new Set(['new', 'array', 'object', 'template']);

function workOf(part: Expr): Weight['work'] {
  if (isLiteral(part)) return 'arithmetic';
  if (part.kind === 'leaf') return part.facts.heavy ? 'heavy' : 'arithmetic';
  if (ALLOCATING.has(part.kind)) return 'heavy';
  if (part.kind !== 'call' || callsMath(part)) return 'arithmetic';
  const [callee] = part.operands;
  if (is(callee, 'helper')) return LABORIOUS.includes(callee.name) ? 'heavy' : 'arithmetic';
  return is(callee, 'member') && callee.name === 'push' ? 'store' : 'heavy';
}

export function weigh(block: readonly Statement[]): Weight {
  const weight: Weight = { own: 0, generated: 0, reads: 0, work: 'arithmetic', isIndirect: false };
  eachPartIn(block, (part) => {
    if (is(part, 'leaf') && !part.stable) weight.own += part.facts.size;
    else weight.generated++;
    if (is(part, 'element')) weight.reads++;
    if (is(part, 'assign') && is(part.operands[0], 'element')) weight.reads--;
    const work = workOf(part);
    if (work !== 'arithmetic' && weight.work !== 'heavy') weight.work = work;
    weight.isIndirect ||= INDIRECT.includes(helperOf(part));
  });
  return weight;
}

export function countParts(expr: Expr): number {
  let count = 0;
  eachPart(expr, () => count++);
  return count;
}

export function holdsLoop(block: readonly Statement[]): boolean {
  let found = false;
  eachStatement(block, (statement) => {
    found ||= isLoop(statement);
  });
  return found;
}

/** How many loops deep `block` goes. A loop of one round is none. */
export function loopDepth(block: readonly Statement[]): number {
  let depth = 0;
  for (const statement of block) {
    const own = Number(repeats(statement));
    for (const inner of blocksOf(statement)) depth = Math.max(depth, own + loopDepth(inner));
  }
  return depth;
}
