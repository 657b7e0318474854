// Finds the chains, lets the type checker choose among their rewrites, and checks the result.
import ts from '../hosts/shared/own-compiler.cjs';
import { arrayChainAt } from './chains/array-chains.js';
import type { Chain } from './chains/chain.js';
import { remedaPipeAt } from './chains/remeda-pipes.js';
import { movesThatAddErrors } from './check/new-errors.js';
import { type Candidate, chooseRewrites } from './check/same-type.js';
import { type Move, writeFiles } from './edit/write-file.js';
import { Context, lastName, walk } from './facts/context.js';
import { type Progress, type Project, Projects } from './project.js';
import { type Reason, Refusal } from './reasons.js';
import { SavedFile } from './saved-file.js';

export interface Outcome {
  kind: Chain['kind'];
  /** Where the chain starts, or the step that keeps it from moving. Counted from 1. */
  line: number;
  column: number;
  /** Absent if the chain moved. */
  reason?: Reason;
  /** How many steps became those of rangefuse, and how many stay as they were written. */
  steps?: { moved: number; kept: number };
}

export interface FileResult {
  file: SavedFile;
  /** Absent if nothing moved. */
  text?: string;
  outcomes: Outcome[];
}

export interface Migration {
  results: FileResult[];
  /** The files that could not be read or parsed. */
  faults: { path: string; why: string }[];
}

function chainsIn(context: Context, file: ts.SourceFile): Chain[] {
  const chains: Chain[] = [];
  walk(file, (node) => {
    const chain = arrayChainAt(context, node) ?? remedaPipeAt(context, node);
    if (chain) chains.push(chain);
  });
  return chains;
}

/** An import would change what a script or a CommonJS file is. */
function takesImports(file: ts.SourceFile): boolean {
  if (/\.[cm]?tsx?$|\.mjs$/.test(file.fileName)) return ts.isExternalModule(file);
  const isExported = (node: ts.Statement): boolean =>
    ts.canHaveModifiers(node) && (node.modifiers ?? []).some((each) => each.getText() === 'export');
  const kinds = [ts.isImportDeclaration, ts.isExportDeclaration, ts.isExportAssignment, isExported];
  return file.statements.some((node) => kinds.some((is) => is(node)));
}

function outcomeOf({ kind, node, source }: Chain, verdict: Move | Refusal): Outcome {
  const cause = verdict instanceof Refusal ? verdict.node : node;
  const isStep = verdict instanceof Refusal && cause !== source && ts.isCallExpression(cause);
  const at = (isStep ? lastName(cause.expression) : cause).getStart();
  const { line, character } = node.getSourceFile().getLineAndCharacterOfPosition(at);
  const place = { kind, line: line + 1, column: character + 1 };
  if (verdict instanceof Refusal) return { ...place, reason: verdict.reason };
  const { steps } = verdict.rewrite;
  const moved = steps.filter(({ twin }) => twin).length;
  return { ...place, steps: { moved, kept: steps.length - moved } };
}

function syntaxErrorIn(program: ts.Program, file: ts.SourceFile): string | undefined {
  const [error] = program.getSyntacticDiagnostics(file);
  if (!error) return undefined;
  if (file.text.includes('\0')) return 'it is not in UTF-8, nor in UTF-16 with a byte-order mark';
  const { line } = file.getLineAndCharacterOfPosition(error.start);
  return `line ${line + 1}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`;
}

function migrateProject(
  project: Project,
  progress: Progress,
  { results, faults }: Migration,
): void {
  progress('Reading', 0, project.files.length);
  const context = new Context(project.programWith());
  const chains = new Map<SavedFile, Chain[]>();
  const verdicts = new Map<Chain, Move | Refusal>();
  const candidates: Candidate[] = [];
  for (const [done, saved] of project.files.entries()) {
    progress('Finding chains', done, project.files.length);
    const file = context.program.getSourceFile(saved.path);
    const why = file
      ? syntaxErrorIn(context.program, file)
      : 'its tsconfig does not allow JavaScript';
    if (why) faults.push({ path: saved.path, why });
    if (why || !file) continue;
    const found = chainsIn(context, file);
    chains.set(saved, found);
    const runtime = found.length > 0 ? project.runtimeFor(file) : undefined;
    for (const chain of found) {
      const { rewrites, source } = chain;
      if (rewrites instanceof Refusal) verdicts.set(chain, rewrites);
      else if (!takesImports(file)) verdicts.set(chain, new Refusal('script', source));
      else if (!runtime) verdicts.set(chain, new Refusal('not-installed', source));
      else candidates.push({ chain, rewrites, runtime });
    }
  }

  const moves: Move[] = [];
  for (const [{ chain, runtime }, choice] of chooseRewrites(project, candidates, progress)) {
    if (typeof choice === 'string') verdicts.set(chain, new Refusal(choice, chain.source));
    else moves.push({ chain, rewrite: choice, runtime });
  }
  const undone = moves.length > 0 ? movesThatAddErrors(project, context, moves, progress) : [];
  for (const move of moves) {
    const { chain } = move;
    verdicts.set(chain, undone.includes(move) ? new Refusal('type-error', chain.source) : move);
  }

  const texts = writeFiles(
    context,
    moves.filter((move) => !undone.includes(move)),
  );
  for (const [file, found] of chains) {
    const outcomes = found.map((chain) => outcomeOf(chain, verdicts.get(chain) as Move | Refusal));
    outcomes.sort((a, b) => a.line - b.line || a.column - b.column);
    results.push({ file, text: texts.get(file.path), outcomes });
  }
}

/** Works out the new text of each source file at `paths`. It writes nothing. */
export function planMigration(
  paths: string[],
  tsconfig?: string,
  progress: Progress = () => {},
): Migration {
  const projects = new Projects(tsconfig);
  const migration: Migration = { results: [], faults: [] };
  for (const path of new Set(paths.flatMap((each) => projects.sourcesAt(each)))) {
    try {
      projects.add(new SavedFile(path));
    } catch (error) {
      if (!(error instanceof Error && 'code' in error)) throw error;
      migration.faults.push({ path, why: `it cannot be read (${error.code})` });
    }
  }
  for (const project of projects.take()) migrateProject(project, progress, migration);
  return migration;
}
