// Leaves a loop rather than the labelled block around it, and drops a jump that goes nowhere:
//
//     done: { for (…) { …; break done; } }  →  for (…) { …; break; }
import { blocksOf, eachBlock, eachStatement, refill } from '../code/traverse.js';
import { isLoop, type Jump, type Label, type Statement } from '../code/tree.js';

export type Destination = Pick<Jump, 'keyword' | 'label'>;

/** The jumps that do the same as reaching the end of a block of `statement`. */
export function endsOf(statement: Statement, after: readonly Destination[]): Destination[] {
  if (statement.kind === 'if') return [...after];
  if (statement.kind === 'block') {
    return statement.label ? [{ keyword: 'break', label: statement.label }, ...after] : [...after];
  }
  if (!isLoop(statement)) return [];
  const next: Destination = { keyword: 'continue', label: statement.label };
  return statement.kind === 'forOf' && statement.once ? [next, ...after] : [next];
}

export function isJumpTo(statement: Statement | undefined, ends: readonly Destination[]): boolean {
  if (statement?.kind !== 'jump') return false;
  return ends.some(
    ({ keyword, label }) => statement.label === label && statement.keyword === keyword,
  );
}

/** `shorter` maps each `break` to a jump for a nearer loop that does the same. */
function shorten(
  block: Statement[],
  ends: readonly Destination[],
  shorter: ReadonlyMap<Label, Destination>,
): void {
  while (isJumpTo(block.at(-1), ends)) block.pop();
  block.forEach((statement, position) => {
    if (statement.kind === 'jump') {
      if (statement.keyword === 'break') Object.assign(statement, shorter.get(statement.label));
      return;
    }
    const blocks = blocksOf(statement);
    if (blocks.length === 0) return;
    const after = position === block.length - 1 ? ends : [];
    const inner = new Map(shorter);
    const round = after.find(({ keyword }) => keyword === 'continue');
    if (statement.kind === 'block' && statement.label && round) inner.set(statement.label, round);
    if (isLoop(statement)) {
      const exit: Destination = { keyword: 'break', label: statement.label };
      for (const { keyword, label } of after) if (keyword === 'break') inner.set(label, exit);
    }
    for (const body of blocks) shorten(body, endsOf(statement, after), inner);
  });
}

/** Takes the label off each block that no jump leaves, and the braces too if they hide nothing. */
export function dissolveSections(root: Statement[]): void {
  const used = new Set<Label>();
  eachStatement(root, (statement) => {
    if (statement.kind === 'jump') used.add(statement.label);
  });
  const isIdle = (it: Statement): boolean =>
    it.kind === 'block' && !!it.label && !used.has(it.label);
  eachBlock(root, (block) => {
    if (!block.some(isIdle)) return;
    const dissolved = (statement: Statement): Statement | Statement[] => {
      if (statement.kind !== 'block' || !isIdle(statement)) return statement;
      const { body } = statement;
      return body.some(isUsers) ? { kind: 'block', body } : body;
    };
    refill(block, block.flatMap(dissolved));
  });
}

/** Whether it may declare a name of the user's for its block. */
function isUsers(statement: Statement): boolean {
  if (statement.kind !== 'declare') return statement.kind === 'user';
  return (
    statement.target.kind === 'pattern' || ('fixed' in statement.target && !!statement.target.fixed)
  );
}

export function shortenJumps(root: Statement[]): void {
  shorten(root, [], new Map());
  dissolveSections(root);
}
