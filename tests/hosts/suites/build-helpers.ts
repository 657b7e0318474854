import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../support/project.js';
import * as s from '../support/sample.js';

export const BUILD = ['rangefuse', 'build'] as const;
export const STRICT_ERROR = `src/probe.ts(5,10): error TS90001: ${s.NOT_FUSED}`;
export const TYPE_ERROR = s.REPORT.replace('order.paid', 'order.payed');

/** The scripts that still call `pipe`, but for the one that asks to. */
export function unfused(project: Project): string[] {
  const scripts = Object.entries(project.contents('.', /^(?!ignored).*\.js$/));
  return scripts.filter(([, text]) => /pipe\)?\(/.test(text)).map(([name]) => name);
}

/** The files that are new or were written again while `work` ran. */
export async function writtenBy(project: Project, work: () => Promise<unknown>): Promise<string[]> {
  const timeOf = (name: string) => statSync(join(project.path, name), { bigint: true }).ctimeNs;
  const names = () => Object.keys(project.contents('.'));
  const before = new Map(names().map((name) => [name, timeOf(name)]));
  await work();
  return names().filter((name) => before.get(name) !== timeOf(name));
}
