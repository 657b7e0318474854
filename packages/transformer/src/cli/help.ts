export const HELP = `Compiles rangefuse chains into plain loops.

Usage:
  rangefuse build [FLAGS OF TSC…]    Do what tsc does, fused, with the project's TypeScript
  rangefuse explain PATH… [--json]   Show what becomes of each chain, and why
  rangefuse migrate PATH… [--write]  Rewrite chains of Array methods, and remeda's pipes

Options of build:
  -p, -b, -w, --noEmit, --outDir and every other flag of tsc but --strict. See tsc --all.

Options of explain:
  --json                  Print JSON

Options of migrate:
  --write                 Change the files, and do not print the diff
  -p, --project TSCONFIG  Take types from this tsconfig, and not the nearest

Options of build and explain, over those of the plugin entry in the tsconfig:
  --strict                Fail if a consumed chain is not wholly fused
  --modules NAME          Take a module that cannot be read for the runtime (repeatable)
  --optimize size|speed   Write small loops (the default), or longer and faster ones
  --helpers inline|import Write helpers into each file (the default), or import them

  -h, --help              Print this
  -v, --version           Print the version`;
