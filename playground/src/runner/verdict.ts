import type { Verdict } from './messages.js';
import type { Observation } from './observe.js';
import { shorten } from './show.js';

function summaryOf({ printer, threw, described, changedInput }: Observation): string {
  return JSON.stringify([printer.lines, threw, described, changedInput]);
}

function subjectsOf({ subject, contents, changedInput, printer }: Observation): string[] {
  const subjects: string[] = [];
  if (subject && contents.hasData) {
    subjects.push(contents.isCut ? `the start of ${subject}` : subject);
  }
  if (changedInput !== undefined) subjects.push('the changes to input');
  const lines = printer.comparable;
  if (lines > 0) subjects.push(`${lines} printed ${lines > 1 ? 'lines' : 'line'}`);
  return subjects;
}

/** What was left out of the comparison, and how to bring it in. */
function notesOn({ exports, subject, contents, printer }: Observation, isEmpty: boolean): string[] {
  const notes: string[] = [];
  const hasEntry = typeof exports.default === 'function';
  const functions = Object.keys(exports).filter((name) => typeof exports[name] === 'function');
  if (!hasEntry && functions.length > 0) {
    notes.push(`Run did not call ${functions.join(', ')}. It calls only the default export.`);
  }
  if (contents.hasOpaque) {
    notes.push('A function, a promise or private state inside a result cannot be compared.');
  }
  if (printer.hasUnreadView) {
    notes.push('Printing a view does not read it. Add toArray() to see its elements.');
  }
  if (isEmpty && hasEntry && !subject) {
    notes.push('The default function returned undefined. Make it return the result of the chain.');
  }
  if (isEmpty && !hasEntry) notes.push('Export a result, as in: export default () => pipe(…)');
  return notes;
}

export function verdictOf(fused: Observation, unfused: Observation): Verdict {
  const subjects = subjectsOf(fused);
  if (summaryOf(fused) !== summaryOf(unfused)) {
    const text = [...unfused.printer.lines.map(shorten), unfused.outcome.text].join('\n');
    const notes =
      fused.changedInput === unfused.changedInput ? [] : ['They leave input different.'];
    const other = { ...unfused.outcome, text };
    return { kind: 'differ', subjects, notes, fused: fused.outcome, unfused: other };
  }
  if (fused.threw) {
    // Fusion moves code, so the unfused program knows the line better.
    const line = unfused.outcome.line ?? fused.outcome.line;
    return { kind: 'both throw', subjects, notes: [], fused: { ...fused.outcome, line } };
  }
  const isEmpty = subjects.length === 0;
  const notes = notesOn(fused, isEmpty);
  return { kind: isEmpty ? 'nothing compared' : 'agree', subjects, notes, fused: fused.outcome };
}
