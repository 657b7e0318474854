// Checks the project as it would be written, and finds the rewrites that add an error anywhere in it.
import type ts from 'typescript';
import { type Move, writeFiles } from '../edit/write-file.js';
import type { Context } from '../facts/context.js';
import type { Progress, Project } from '../project.js';

/** Messages and positions change with the text, so errors are told apart by their codes. */
function errorCodes(program: ts.Program, name: string): number[] {
  const file = program.getSourceFile(name);
  const { declaration, composite } = program.getCompilerOptions();
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(declaration || composite ? program.getDeclarationDiagnostics(file) : []),
  ].map(({ code }) => code);
}

export function movesThatAddErrors(
  project: Project,
  context: Context,
  moves: Move[],
  progress: Progress,
): Move[] {
  const programWith = (some: Move[]): ts.Program => project.programWith(writeFiles(context, some));
  const oldCodes = new Map<string, number[]>();

  function hasNewError(program: ts.Program, name: string): boolean {
    const codes = errorCodes(program, name);
    if (codes.length === 0) return false;
    const old = oldCodes.get(name) ?? errorCodes(context.program, name);
    oldCodes.set(name, old);
    const count = (all: number[], code: number): number =>
      all.filter((each) => each === code).length;
    return codes.some((code) => count(codes, code) > count(old, code));
  }

  /** The first move with which the file fails. It compiles with none, and fails with all. */
  function culprit(active: Move[], name: string): Move {
    const isOwn = ({ chain }: Move): boolean => chain.node.getSourceFile().fileName === name;
    const suspects = [...active.filter(isOwn), ...active.filter((move) => !isOwn(move))];
    let passing = 0;
    let failing = suspects.length;
    // The file's own moves are the likely cause, so they are tried alone first.
    let middle = active.filter(isOwn).length;
    while (failing - passing > 1) {
      if (middle <= passing || middle >= failing) middle = (passing + failing) >> 1;
      if (hasNewError(programWith(suspects.slice(0, middle)), name)) failing = middle;
      else passing = middle;
    }
    return suspects[passing];
  }

  const names = context.program
    .getSourceFiles()
    .filter(
      (file) => !file.isDeclarationFile && !context.program.isSourceFileFromExternalLibrary(file),
    )
    .map(({ fileName }) => fileName);
  let active = moves;
  let program = programWith(active);
  // Goes round the files until each has passed since the last move was undone.
  for (let at = 0, passed = 0; passed < names.length && active.length > 0; ) {
    progress('Checking the result', passed, names.length);
    if (hasNewError(program, names[at])) {
      const undone = culprit(active, names[at]);
      active = active.filter((move) => move !== undone);
      program = programWith(active);
      passed = 0;
    } else {
      at = (at + 1) % names.length;
      passed++;
    }
  }
  return moves.filter((move) => !active.includes(move));
}
