export const HELP = `Compiles rangefuse chains into plain loops.

Usage:
  rangefuse build [-p TSCONFIG] [--watch]   Do what tsc does, fused, with the project's TypeScript
  rangefuse explain FILE… [--json]          Show what becomes of each chain, and why

Options of build:
  -p, --project PATH   A tsconfig, or its folder (default: the nearest tsconfig.json)
  -w, --watch          Build again whenever a source file changes

Options of explain:
  --json               Print JSON

Options of both, added to those of the plugin entry in the tsconfig:
  --strict             Fail if a consumed chain is not wholly fused
  --modules NAME       A further import name that re-exports the runtime (repeatable)

  -h, --help           Print this
  -v, --version        Print the version`;
