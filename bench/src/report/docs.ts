import { readFile, writeFile } from 'node:fs/promises';
import { describeHardware, type Engine } from '../engine.js';

/** What one part of the benchmark puts in the docs. No two parts share a block. */
export interface DocsUpdate {
  /** The blocks of performance.md, by their id. */
  summary: Record<string, string>;
  /** The blocks of performance-tables.md. */
  tables?: Record<string, string>;
  /** performance.svg. */
  chart?: string;
}

const docs = new URL('../../../docs/', import.meta.url);

/** The line that says how a block was made. Sizes depend on no engine, and so on no hardware. */
export function origin(part: string, engines: Engine[] = []): string {
  const command = `\`npm run bench -- ${part} --write\``;
  const releases = engines.map(({ release }) => release).join(' and ');
  return engines.length > 0
    ? `From ${command} on ${releases}; ${describeHardware()}.`
    : `From ${command}.`;
}

/** Puts `content` between the marker comments of section `id`. */
function withSection(page: string, id: string, content: string): string {
  const open = `<!-- bench:${id} -->`;
  const close = `<!-- /bench:${id} -->`;
  const section = `${open}\n${content}\n${close}`;
  const start = page.indexOf(open);
  const end = page.indexOf(close);
  if (start < 0 || end < start) throw new Error(`Expected ${open} and then ${close} in the page.`);
  return page.slice(0, start) + section + page.slice(end + close.length);
}

async function rewrite(page: URL, blocks: Record<string, string>): Promise<void> {
  let text = await readFile(page, 'utf8');
  for (const [id, content] of Object.entries(blocks)) text = withSection(text, id, content);
  await writeFile(page, text);
}

export async function writeDocs(
  { summary, tables, chart }: DocsUpdate,
  folder = docs,
): Promise<void> {
  await rewrite(new URL('performance.md', folder), summary);
  if (tables) await rewrite(new URL('performance-tables.md', folder), tables);
  if (chart) await writeFile(new URL('performance.svg', folder), chart);
}
