import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { checkOptions, type Options, UsageError } from '../options.js';

export interface BuildCommand {
  name: 'build';
  /** What the compiler is given. */
  args: string[];
  /** Whether it is given no more than a project, and `--watch`. */
  isPlain: boolean;
  flags: Options;
}

export interface ExplainCommand {
  name: 'explain';
  files: string[];
  json: boolean;
  flags: Options;
}

export interface MigrateCommand {
  name: 'migrate';
  paths: string[];
  write: boolean;
  /** The tsconfig, or its folder. */
  project?: string;
}

export type Command =
  BuildCommand | ExplainCommand | MigrateCommand | { name: 'help' } | { name: 'version' };

const PLAIN_FLAGS = {
  project: { type: 'string', short: 'p' },
  watch: { type: 'boolean', short: 'w' },
} as const;

const OPTION_FLAGS = {
  strict: { type: 'boolean' },
  modules: { type: 'string', multiple: true },
  optimize: { type: 'string' },
  helpers: { type: 'string' },
} as const;

const EXPLAIN_FLAGS = { ...OPTION_FLAGS, json: { type: 'boolean' } } as const;

const MIGRATE_FLAGS = { project: PLAIN_FLAGS.project, write: { type: 'boolean' } } as const;

const FLAGS = { ...PLAIN_FLAGS, ...EXPLAIN_FLAGS, ...MIGRATE_FLAGS };

interface Flag {
  name: string;
  rawName: string;
  index: number;
  value?: string;
  inlineValue?: boolean;
}

function refusal(message: string): UsageError {
  return new UsageError(`rangefuse: ${message}. See rangefuse --help.`);
}

function checkValue({ name, rawName, value, inlineValue }: Flag): void {
  const takesValue = FLAGS[name as keyof typeof FLAGS].type === 'string';
  if (!takesValue && value !== undefined) throw refusal(`${rawName} takes no value`);
  if (takesValue && (!value || (!inlineValue && value.startsWith('-')))) {
    throw refusal(`${rawName} needs a value`);
  }
}

/** Respells `--project=a` and `-wp a`, which tsc does not know. Other flags give nothing. */
function plainArguments(args: string[]): string[] | undefined {
  try {
    const { project, watch } = parseArgs({ args, options: PLAIN_FLAGS }).values;
    // To tsc, `-pretty` is a flag.
    if (project && !args.includes(project) && !existsSync(project)) return undefined;
    return [...(project === undefined ? [] : ['-p', project]), ...(watch ? ['--watch'] : [])];
  } catch {
    return undefined;
  }
}

function buildCommand(args: string[], at: number, own: Flag[], flags: Options): BuildCommand {
  const taken = new Set([at]);
  for (const { name, index, inlineValue } of own) {
    taken.add(index);
    if (inlineValue === false) taken.add(index + 1);
    if (name === 'strict' && ['true', 'false', 'null'].includes(args[index + 1])) {
      throw refusal('--strict takes no value; the strict of tsc belongs in the tsconfig');
    }
  }
  const rest = args.filter((_, index) => !taken.has(index));
  const plain = plainArguments(rest);
  return { name: 'build', args: plain ?? rest, isPlain: plain !== undefined, flags };
}

function migrateCommand(paths: string[], given: Flag[]): MigrateCommand {
  for (const flag of given) {
    if (!Object.hasOwn(MIGRATE_FLAGS, flag.name)) {
      throw refusal(`migrate does not support ${flag.rawName}`);
    }
    checkValue(flag);
  }
  if (paths.length === 0) throw refusal('migrate needs at least one file or folder');
  const write = given.some(({ name }) => name === 'write');
  const project = given.findLast(({ name }) => name === 'project')?.value;
  return { name: 'migrate', paths, write, project };
}

export function parseCommand(args: string[]): Command {
  // Parsed loosely and checked here, so that each message can name the flag as it was typed.
  const { values, tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const [first, ...files] = tokens.filter((token) => token.kind === 'positional');
  const has = (...names: string[]): boolean => names.some((name) => args.includes(name));
  if (has('--help', '-h') || first?.value === 'help') return { name: 'help' };
  // After `-b`, `-v` is the compiler's `--verbose`.
  if (has('--version') || (has('-v') && !has('-b', '--build'))) return { name: 'version' };

  const given = tokens.filter((token) => token.kind === 'option');
  const name = first?.value;
  const paths = files.map(({ value }) => value);
  if (name === 'migrate') return migrateCommand(paths, given);
  if (name !== 'build' && name !== 'explain') {
    const unknown = given.find((flag) => !Object.hasOwn(FLAGS, flag.name));
    if (unknown) throw refusal(`unknown option ${unknown.rawName}`);
    const fault = name === undefined ? 'no command was given' : `unknown command "${name}"`;
    throw refusal(`${fault}; the commands are build, explain and migrate`);
  }
  const accepted = name === 'build' ? OPTION_FLAGS : EXPLAIN_FLAGS;
  const own = given.filter((flag) => Object.hasOwn(accepted, flag.name));
  for (const flag of own) checkValue(flag);
  const flags = {
    strict: values.strict,
    modules: values.modules,
    optimize: values.optimize,
    helpers: values.helpers,
  };
  checkOptions(flags);
  if (name === 'build') return buildCommand(args, first.index, own, flags as Options);

  const other = given.find((flag) => !own.includes(flag));
  if (other) throw refusal(`explain does not support ${args[other.index].split('=')[0]}`);
  if (files.length === 0) throw refusal('explain needs at least one file or folder');
  const json = values.json === true;
  return { name, files: paths, json, flags: flags as Options };
}
