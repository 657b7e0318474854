// Runs the modules of a program, and gives its events. ES modules need --experimental-vm-modules.

import * as vm from 'node:vm';
import * as runtime from '@rangefuse/runtime';
import * as helpers from '@rangefuse/runtime/helpers';

type Codes = Record<string, string>;

const LIBRARIES = { '@rangefuse/runtime': runtime, '@rangefuse/runtime/helpers': helpers };

const nameIn = (specifier: string): string => specifier.slice('./'.length, -'.js'.length);

function loadCommonJs(codes: Codes, entry: string): object[] {
  const loaded = new Map<string, object>();
  const load = (name: string): object => {
    if (!loaded.has(name)) {
      loaded.set(name, {});
      new Function('exports', 'require', codes[name])(loaded.get(name), require);
    }
    return loaded.get(name);
  };
  const require = (specifier: string): object =>
    specifier in LIBRARIES
      ? { ...LIBRARIES[specifier], __esModule: true }
      : load(nameIn(specifier));
  load(entry);
  return [...loaded.keys()].sort().map((name) => loaded.get(name));
}

const libraries = new Map<string, vm.Module>();

function libraryOf(specifier: string): vm.Module {
  const entries = Object.entries(LIBRARIES[specifier]);
  const library =
    libraries.get(specifier) ??
    new vm.SyntheticModule(
      entries.map(([name]) => name),
      () => {
        for (const [name, value] of entries) library.setExport(name, value);
      },
    );
  libraries.set(specifier, library);
  return library;
}

async function loadModules(codes: Codes, entry: string): Promise<object[]> {
  const loaded = new Map<string, vm.Module>();
  const open = (name: string): vm.Module => {
    if (!loaded.has(name)) loaded.set(name, new vm.SourceTextModule(codes[name]));
    return loaded.get(name);
  };
  await open(entry).link((it) => (it in LIBRARIES ? libraryOf(it) : open(nameIn(it))));
  await open(entry).evaluate();
  return [...loaded.keys()].sort().map((name) => loaded.get(name).namespace);
}

/** An engine's message names a variable, which fusion may rename. The runtime's begins with an operator. */
function describe({ name, message }: Error): string {
  return /^\w+: /.test(message) ? `${name}: ${message}` : name;
}

export async function eventsOf(
  codes: Codes,
  entry: string,
  isCommonJs: boolean,
): Promise<string[]> {
  const events: string[] = [];
  globalThis.log = (...values) => events.push(JSON.stringify(values)) % 3;
  try {
    const modules = await (isCommonJs ? loadCommonJs : loadModules)(codes, entry);
    for (const [name, run] of modules.flatMap(Object.entries)) if (name.startsWith('run')) run(2);
  } catch (error) {
    events.push(describe(error));
  }
  return events;
}
