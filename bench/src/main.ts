import { describeHardware } from './engine.js';
import { measure, type Results } from './measure.js';
import { parseOptions, usage } from './options.js';
import { showProgress } from './progress.js';
import { writeDocs } from './report/docs.js';
import { paragraphs } from './report/format.js';
import { fullTables, summaryOf } from './report/report.js';

async function main(args: string[]): Promise<void> {
  const options = parseOptions(args);
  if (options.help) return console.log(usage);
  const results: Results = { timings: [], bytes: new Map() };
  try {
    await measure(options, results);
  } finally {
    showProgress('');
    const report = paragraphs(fullTables(results), summaryOf(results));
    if (report) console.log(report);
  }
  const command = ['npm run bench --', ...args].join(' ');
  if (options.write) await writeDocs(results, command, describeHardware());
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
