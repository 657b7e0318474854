// As much of each bundler's plugin type as it takes to be accepted in its configuration.
// unplugin's own types import those of every bundler, and a user has only one.

export interface RollupPlugin {
  name: string;
}

export interface EsbuildPlugin {
  name: string;
  setup(build: object): void | Promise<void>;
}

export interface WebpackPlugin {
  apply(compiler: object): void;
}
