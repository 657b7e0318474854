import { parseArgs } from 'node:util';
import { checkOptions, type Options, UsageError } from '../options.js';

export interface BuildCommand {
  name: 'build';
  project?: string;
  watch: boolean;
  flags: Required<Options>;
}

export interface ExplainCommand {
  name: 'explain';
  files: string[];
  json: boolean;
  flags: Required<Options>;
}

export type Command = BuildCommand | ExplainCommand | { name: 'help' } | { name: 'version' };

const FLAGS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  strict: { type: 'boolean' },
  modules: { type: 'string', multiple: true },
  project: { type: 'string', short: 'p' },
  watch: { type: 'boolean', short: 'w' },
  json: { type: 'boolean' },
} as const;

const ACCEPTED = {
  build: ['project', 'watch', 'strict', 'modules'],
  explain: ['json', 'strict', 'modules'],
};

function refusal(message: string): UsageError {
  return new UsageError(`rangefuse: ${message}. See rangefuse --help.`);
}

function unsupported(command: string, flag: string): UsageError {
  const message = `${command} does not support ${flag}`;
  if (command !== 'build') return refusal(message);
  return flag === '-b' || flag === '--build'
    ? refusal(`${message}; it builds the references of a project by itself`)
    : refusal(`${message}; compiler options belong in the tsconfig`);
}

export function parseCommand(args: string[]): Command {
  // Parsed loosely and checked here, so that each message can name the flag as it was typed.
  const { values, positionals, tokens } = parseArgs({
    args,
    options: FLAGS,
    strict: false,
    tokens: true,
  });
  if (values.help || positionals[0] === 'help') return { name: 'help' };
  if (values.version) return { name: 'version' };

  const given = tokens.filter((token) => token.kind === 'option');
  const [name, ...files] = positionals;
  if (name !== 'build' && name !== 'explain') {
    const unknown = given.find((flag) => !Object.hasOwn(FLAGS, flag.name));
    if (unknown) throw refusal(`unknown option ${unknown.rawName}`);
    const fault = name === undefined ? 'no command was given' : `unknown command "${name}"`;
    throw refusal(`${fault}; the commands are build and explain`);
  }
  for (const flag of given) {
    if (!ACCEPTED[name].includes(flag.name))
      throw unsupported(name, args[flag.index].split('=')[0]);
    const takesValue = FLAGS[flag.name as keyof typeof FLAGS].type === 'string';
    if (!takesValue && flag.value !== undefined) throw refusal(`${flag.rawName} takes no value`);
    if (takesValue && (!flag.value || (!flag.inlineValue && flag.value.startsWith('-')))) {
      throw refusal(`${flag.rawName} needs a value`);
    }
  }

  const flags = checkOptions({ strict: values.strict, modules: values.modules });
  if (name === 'explain') {
    if (files.length === 0) throw refusal('explain needs at least one file');
    return { name, files, json: values.json === true, flags };
  }
  if (files.length > 0) {
    throw refusal(`build takes no files, received "${files[0]}"; name a tsconfig with -p`);
  }
  return {
    name,
    project: values.project as string | undefined,
    watch: values.watch === true,
    flags,
  };
}
