// Chooses for each chain the first rewrite that has its type. Types can be compared only within one
// program, so each chain is replaced, in memory, by an expression that holds all its forms:
//
//     ('rangefuse 7' ? original : '' ? null! && first : '' ? null! && second : null!)
//
// Each form gets the contextual type of the original, and adds only `never` to the type of the whole.
import MagicString from 'magic-string';
import ts from '../../hosts/shared/own-compiler.cjs';
import type { Chain, Rewrite } from '../chains/chain.js';
import { writeChain } from '../edit/write-chain.js';
import { byFile } from '../edit/write-file.js';
import { walk } from '../facts/context.js';
import type { Progress, Project } from '../project.js';
import type { Reason } from '../reasons.js';

export interface Candidate {
  chain: Chain;
  rewrites: Rewrite[];
  runtime: string;
}

const NAMESPACE = '__rangefuse';
const MARK = /^rangefuse candidate (\d+)$/;

function textOf(chain: Chain, rewrite: Rewrite): string {
  const text = new MagicString(chain.node.getSourceFile().text);
  writeChain(text, chain, rewrite, (name) => `${NAMESPACE}.${name}`);
  return text.slice(chain.node.getStart(), chain.node.end);
}

/** Whether a parenthesis in front of it could continue a statement that has no semicolon. */
function startsStatement(node: ts.Node): boolean {
  const statement = ts.findAncestor(node, ts.isExpressionStatement);
  return statement?.getStart() === node.getStart() && 'statements' in statement.parent;
}

function probeOf(file: ts.SourceFile, candidates: Candidate[]): string {
  const text = new MagicString(file.text);
  const width = ({ chain }: Candidate): number => chain.node.getWidth();
  for (const candidate of candidates.toSorted((a, b) => width(a) - width(b))) {
    const { chain, rewrites } = candidate;
    const forms = rewrites.map((rewrite) => `'' ? null! && ${textOf(chain, rewrite)} : `);
    text.prependRight(
      chain.node.getStart(),
      `('rangefuse candidate ${candidates.indexOf(candidate)}' ? `,
    );
    text.appendLeft(chain.node.end, ` : ${forms.join('')}null!)`);
  }
  const opening = candidates.filter(({ chain }) => startsStatement(chain.node));
  for (const at of new Set(opening.map(({ chain }) => chain.node.getStart())))
    text.prependRight(at, ';');
  return `${text}\nimport * as ${NAMESPACE} from '${candidates[0].runtime}';`;
}

interface Probe {
  original: ts.Expression;
  forms: ts.Expression[];
}

function probesIn(file: ts.SourceFile): Map<number, Probe> {
  const probes = new Map<number, Probe>();
  walk(file, (node) => {
    if (!ts.isConditionalExpression(node) || !ts.isStringLiteral(node.condition)) return;
    const mark = MARK.exec(node.condition.text);
    if (!mark) return;
    const forms: ts.Expression[] = [];
    for (let rest = node.whenFalse; ts.isConditionalExpression(rest); rest = rest.whenFalse) {
      forms.push((rest.whenTrue as ts.BinaryExpression).right);
    }
    probes.set(Number(mark[1]), { original: node.whenTrue, forms });
  });
  return probes;
}

/** `any` and `never` are assignable to other types, but are not the same. */
function keepsType(checker: ts.TypeChecker, original: ts.Node, form: ts.Node): boolean {
  const [before, after] = [original, form].map((node) => checker.getTypeAtLocation(node));
  if (before === after) return true;
  if (!checker.isTypeAssignableTo(after, before)) return false;
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;
  const [was, is] = [before, after].map((type) => checker.typeToString(type, undefined, flags));
  return [/\bany\b/, /\bnever\b/].every((word) => word.test(was) || !word.test(is));
}

function isWithin(at: number, node: ts.Node): boolean {
  return at >= node.getStart() && at < node.end;
}

function choose(
  program: ts.Program,
  file: ts.SourceFile,
  candidates: Candidate[],
): [Candidate, Rewrite | Reason][] {
  const probes = probesIn(file);
  const errors = program.getSemanticDiagnostics(file);
  const allForms = [...probes.values()].flatMap(({ forms }) => forms);
  const oldErrors = errors.filter(
    ({ start = 0 }) => !allForms.some((form) => isWithin(start, form)),
  );
  const codesIn = (node: ts.Node, among: readonly ts.Diagnostic[]): number[] =>
    among.filter(({ start = 0 }) => isWithin(start, node)).map(({ code }) => code);

  return candidates.map((candidate, index) => {
    const { original, forms } = probes.get(index) as Probe;
    const known = codesIn(original, oldErrors);
    const compiles = (form: ts.Node): boolean =>
      codesIn(form, errors).every((code) => known.includes(code));
    const isUnused = ts.isExpressionStatement(candidate.chain.node.parent);
    const best = forms.findIndex(
      (form) => compiles(form) && (isUnused || keepsType(program.getTypeChecker(), original, form)),
    );
    if (best >= 0) return [candidate, candidate.rewrites[best]];
    return [candidate, forms.some(compiles) ? 'type-changes' : 'type-error'];
  });
}

export function chooseRewrites(
  project: Project,
  candidates: Candidate[],
  progress: Progress,
): [Candidate, Rewrite | Reason][] {
  const files = [...byFile(candidates)];
  if (files.length === 0) return [];
  const texts = new Map(files.map(([file, own]) => [file.fileName, probeOf(file, own)]));
  const program = project.programWith(texts);
  return files.flatMap(([{ fileName }, own], done) => {
    progress('Comparing types', done, files.length);
    return choose(program, program.getSourceFile(fileName) as ts.SourceFile, own);
  });
}
