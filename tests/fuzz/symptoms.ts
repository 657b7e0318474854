// Describes a difference without what is peculiar to its program, so that those of one cause meet.

const THROWN = /^(?:threw|rejected)\((\w*Error: .*)\)$/s;
/** The events that show how a source is read. All others only carry values. */
const READING = /^(open|next|return|yield|finally|read|node|get|keys|own iterator|convert|load)\b/;

/** The first line of `message`, without the names and the values in it. */
export function gistOf(message: string): string {
  return message
    .split('\n')[0]
    .replace(/, received .*/, '')
    .replace(/(Error: )\w+: /, '$1…: ')
    .replace(/\S+(?= (is not defined|means something else))/, '…')
    .replace(
      /(?<=the (step|callback of|arguments of) ).*?(?= (is not|may differ|builds|are) )/,
      '…',
    )
    .replace(/'[^']*'|\d+/g, '…');
}

function nameOf(event?: string): string {
  if (event === undefined) return 'nothing';
  const [reading] = READING.exec(event) ?? [];
  return reading ? `"${reading}"` : 'a value';
}

/** How `host` went astray, by the first events that differ. */
export function symptomOf(host: string, expected?: string, actual?: string): string {
  if (actual === 'hung') return `${host} hangs`;
  const [missed, thrown] = [expected, actual].map((event) => THROWN.exec(event ?? '')?.[1]);
  if (thrown) return `${host} throws ${gistOf(thrown)}`;
  if (missed) return `${host} does not throw ${gistOf(missed)}`;
  const [wanted, given] = [nameOf(expected), nameOf(actual)];
  return wanted === given ? `${host} differs in ${given}` : `${host} has ${given} for ${wanted}`;
}
