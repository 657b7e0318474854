/** Why a chain, or a part of one, is left to the runtime, and what its author can change. */
export interface Reason {
  text: string;
  advice: string;
  /** Nothing in the code is at fault, so `strict` lets it pass. */
  isExcused?: boolean;
}

/** Thrown to leave the whole of a chain to the runtime. */
export class Unfusable extends Error {
  constructor(readonly reason: Reason) {
    super(reason.text);
  }
}

export const LIMITS = {
  /** Sources, adaptors and terminals in one chain, those nested in it included. */
  operators: 256,
  /** Chains inside chains. */
  nesting: 64,
  /** Syntax around a chain. */
  syntaxDepth: 600,
  /** Blocks inside blocks in the emitted code. Compilers recurse over them. */
  blockDepth: 200,
  /** Loops inside loops in a React component. React Compiler takes exponential time over more. */
  loopsInComponent: 2,
} as const;

const OWN_STATEMENT = 'Give the chain a statement of its own: const result = pipe(…).';
const SPLIT = 'Split it, with toArray() between the parts.';
const WRITE_OUT = 'Write the step in the chain, or hold it in a const of this file.';

const reason = (text: string, advice: string): Reason => ({ text, advice });

export const reasons = {
  escapes: reason(
    'the view escapes, so it stays a runtime view and keeps its members',
    'To fuse it, end it in a terminal, read it with for…of or a spread, or hold it in a const that only such chains of the same function read.',
  ),
  readerLeft: ({ text, advice }: Reason): Reason =>
    reason(`a chain that reads it cannot take it in: ${text}`, advice),
  unmarked: (step: string): Reason =>
    reason(
      `the step ${step} comes from another file`,
      'Mark it with @rangefuse-inline where it is declared, or write the step in the chain.',
    ),
  notCopied: (step: string, why: string): Reason =>
    reason(
      `the marked step ${step} cannot be inlined: ${why}`,
      'Export the constants and functions that it uses, or pass them as arguments.',
    ),
  needsValue: (step: string): Reason =>
    reason(
      `an imported step uses ${step} where its loop cannot take that in`,
      'Use it only as a step of the chain, and not in a callback.',
    ),
  notInThisHost: (step: string): Reason => ({
    text: `this tool would not notice a change of the imported step ${step}`,
    advice: 'Nothing. A build with a bundler or with rangefuse build inlines it.',
    isExcused: true,
  }),
  pattern: reason(
    'a pattern reads it whose defaults, nested patterns or variables could be seen between two elements',
    'Destructure it into plain names first.',
  ),
  ignored: reason('it is opted out by @rangefuse-ignore', 'Remove the comment to fuse it.'),
  opaque: (step: string): Reason =>
    reason(`the step ${step} is not a built-in step that can be seen from here`, WRITE_OUT),
  unprovable: (step: string, why: string): Reason =>
    reason(`the step ${step} may differ from its definition: ${why}`, 'Write it in the chain.'),
  arguments: (call: string): Reason =>
    reason(
      `the arguments of ${call} are spread, or are too many or too few`,
      'Pass each argument by itself.',
    ),
  innerView: (call: string): Reason =>
    reason(
      `the callback of ${call} builds its inner chain on the runtime`,
      'Make it a plain arrow function whose only return is its last statement.',
    ),
  stepOfView: (name: string): Reason =>
    reason(
      `${name} would make a step of a view if its second argument were a function`,
      'Pass the view to pipe, and the other range to the step.',
    ),
  suspends: reason(
    'an argument holds await or yield, and the chain is not first in its statement',
    OWN_STATEMENT,
  ),
  decorator: reason('it is a decorator', OWN_STATEMENT),
  callsEval: reason('it calls eval, which could see the loop', 'Move the eval into a function.'),
  insideWith: reason('a with statement can change what its names mean', 'Move it out of the with.'),
  onlySource: reason(
    'it ends in a step that runs on the runtime, so nothing is left to fuse',
    'Nothing. Steps that follow it would be fused.',
  ),
  syncOnAsync: reason(
    'a sync step reads an async view',
    'Import the step from the async entry point.',
  ),
  afterPromise: reason(
    'a step follows an async terminal, and is given its promise',
    'Await the chain, and go on from its result.',
  ),
  mayBeStep: (call: string): Reason =>
    reason(`this call of ${call} may make a step`, 'Write it as a step in pipe(…).'),
  notDeferrable: reason(
    'it is not awaited, and an async arrow here could not reach this, super or arguments',
    'Await it, or move it into a function of its own.',
  ),
  sharedArguments: {
    text: 'an async function and other code in its statement both use arguments',
    advice: 'To fuse it, use a rest parameter.',
    isExcused: true,
  },
  using: reason('its loop declares a using variable', 'Move the using into the body.'),
  loopVariable: reason('it refers to the variable of its own loop', 'Rename the loop variable.'),
  globals: reason('the file declares its own globalThis and other globals', 'Rename globalThis.'),
  oldTarget: reason('the target is older than ES2015', 'Set target to ES2015 or later.'),
  tooLong: reason(`it has more than ${LIMITS.operators} operators`, SPLIT),
  tooNested: reason(`its chains are nested more than ${LIMITS.nesting} deep`, SPLIT),
  tooDeep: reason(`it stands more than ${LIMITS.syntaxDepth} levels deep`, OWN_STATEMENT),
  tooManyBlocks: reason(`its loop would be more than ${LIMITS.blockDepth} blocks deep`, SPLIT),
  inComponent: {
    text: `it needs more than ${LIMITS.loopsInComponent} nested loops, which could stall React Compiler`,
    advice: 'To fuse it, move it into a function outside the component or hook.',
    isExcused: true,
  },
  fault: (error: unknown): Reason =>
    reason(
      `the transformer failed on it (${error instanceof Error ? error.message : String(error)})`,
      'Please report this with the chain. The program is unaffected.',
    ),
};
