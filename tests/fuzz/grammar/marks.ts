// While a program is written, its text carries marks that say what is expected of the chain they
// stand in. Each is one private-use character, and all are taken out when the program is whole.

/** The words of each reason that a chain may give the transformer for not fusing it. */
export const EXCUSES = {
  escapes: 'the view escapes',
  opaque: 'is not a built-in step',
  changeable: 'may differ from its definition',
  arguments: 'are spread, or are too many or too few',
  innerView: 'builds its inner chain on the runtime',
  stepOfView: 'would make a step of a view',
  suspends: 'holds await or yield',
  loopVariable: 'the variable of its own loop',
  /** Any reason will do. */
  optional: '',
};

export type Excuse = keyof typeof EXCUSES;

/**
 * `site` leads a chain that must be reported, `operand` a view that is fused with its reader,
 * `assigns` an assignment, `computes` a step of a function whose arguments are not literals, and
 * `uncallable` a callback that is no function.
 */
export type MarkName = Excuse | 'site' | 'operand' | 'assigns' | 'computes' | 'uncallable';

export interface Mark {
  name: MarkName;
  offset: number;
}

const NAMES = [
  ...Object.keys(EXCUSES),
  'site',
  'operand',
  'assigns',
  'computes',
  'uncallable',
] as MarkName[];
const FIRST = 0xe000;
const FIRST_PENDING = 0xe100;
const MARKS = /[\ue000-\uf8ff]/g;
const PENDING = /[\ue100-\uf8ff]/g;

const characterOf = (name: MarkName): string => String.fromCharCode(FIRST + NAMES.indexOf(name));

export const marked = (name: MarkName, code: string): string => characterOf(name) + code;

export const markedIf = (holds: unknown, name: MarkName, code: string): string =>
  holds ? marked(name, code) : code;

export const isMarked = (code: string, ...names: MarkName[]): boolean =>
  names.some((name) => code.includes(characterOf(name)));

export const unmarked = (code: string): string => code.replace(MARKS, '');

/** For code that is not fused with what reads it, so that the views in it may escape. */
export const released = (code: string): string =>
  code.replaceAll(characterOf('operand'), characterOf('escapes'));

/** For an expression whose own value escapes, if it is a view. */
export const escaping = (code: string): string => marked('escapes', released(code));

/** The excuses in the definition of a step, which hold wherever the step is used. */
export function excusesIn(code: string): string {
  const carried = [
    'opaque',
    'changeable',
    'arguments',
    'innerView',
    'stepOfView',
    'computes',
  ] as const;
  const certain = carried.filter((name) => isMarked(code, name)).map(characterOf);
  return [...certain, ...new Set(code.match(PENDING))].join('');
}

/** Marks that depend on code which is not written yet. */
export class Marks {
  private readonly pending: (() => string)[] = [];

  /** As `markedIf`, but `holds` is asked when the program is whole. */
  once(holds: () => boolean, name: MarkName, code: string): string {
    this.pending.push(() => markedIf(holds(), name, ''));
    return String.fromCharCode(FIRST_PENDING + this.pending.length - 1) + code;
  }

  takeFrom(text: string): { code: string; marks: Mark[] } {
    const settled = text.replace(PENDING, (it) => this.pending[it.charCodeAt(0) - FIRST_PENDING]());
    const marks = Array.from(settled.matchAll(MARKS), (match, earlier) => ({
      name: NAMES[match[0].charCodeAt(0) - FIRST],
      offset: match.index - earlier,
    }));
    return { code: unmarked(settled), marks };
  }
}
