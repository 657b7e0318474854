// The report of a campaign that went on after its first difference.
import { type Campaign, type Failure, fuzz } from './campaign.js';

const MOST_NUMBERS = 12;

/** The failures of each symptom, the shortest program first. The largest group comes first. */
export function groupsOf(failures: readonly Failure[]): Failure[][] {
  const groups = new Map<string, Failure[]>();
  for (const failure of failures.toSorted((a, b) => a.length - b.length)) {
    if (!groups.has(failure.symptom)) groups.set(failure.symptom, []);
    groups.get(failure.symptom).push(failure);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

export function headingOf(group: readonly Failure[]): string {
  const numbers = group.map(({ number }) => number).sort((a, b) => a - b);
  const rest = numbers.length > MOST_NUMBERS ? ', …' : '';
  return `${group.length} × ${group[0].symptom} (${numbers.slice(0, MOST_NUMBERS).join(', ')}${rest})`;
}

/** The report of `failure` once it is shrunk, or as it is if it only shows in its batch. */
export async function reproduce(campaign: Campaign, failure: Failure): Promise<string> {
  const { failures } = await fuzz({
    ...campaign,
    from: failure.number,
    programs: 1,
    shrinks: true,
  });
  return (failures[0] ?? failure).report;
}
