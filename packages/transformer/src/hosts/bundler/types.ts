// As much of each bundler's plugin type as it takes to be accepted in its configuration.
// A user has only one bundler, so the types of none can be imported.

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

export interface BabelPlugin {
  name: string;
  visitor: object;
}
