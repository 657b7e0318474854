/** Counts what was tried, to show that agreement is not for lack of fusion or of work. */
export class Tally {
  programs = 0;
  /** The programs that are whole modules. */
  modules = 0;
  /** The programs that ended without an error. */
  returned = 0;
  /** A program is run again for each other kind of source. */
  runs = 0;
  events = 0;
  readonly sites = { fused: 0, partial: 0, runtime: 0 };
  /** The features and the exports of the runtime in programs whose chains were all fused. */
  readonly fused = new Set<string>();

  add(other: Tally): void {
    for (const key of ['programs', 'modules', 'returned', 'runs', 'events'])
      this[key] += other[key];
    for (const status of Object.keys(this.sites)) this.sites[status] += other.sites[status];
    for (const name of other.fused) this.fused.add(name);
  }
}
