import type { LoggedEvent } from '../../event/logged-event.js';
import type { Aggregate } from '../../model/aggregate.js';
import type { Folded } from '../../model/fold.js';
import { readSnapshot } from '../../states/snapshot.js';
import type { LogReader } from '../../store/store.js';
import { changesBetween } from '../changes.js';
import type { Page } from '../page.js';
import { type States, streamOf } from '../states.js';
import type { Finding } from './finding.js';

/** Compares each snapshot with the fold of its aggregate, at the moment when the fold reaches its version. */
export class SnapshotCheck {
  readonly findings: Finding[] = [];
  compared = 0;
  /** Snapshots that the application would not use: those of other code, and damaged ones. */
  unused = 0;
  readonly #waiting = new Map<string, { aggregate: Aggregate; snapshot: Folded }>();

  constructor(
    private readonly log: LogReader,
    private readonly states: States,
  ) {}

  /** Fetches the snapshots of the aggregates that begin on a page. */
  async prepare({ events }: Page): Promise<void> {
    const firsts = events.filter(({ version }) => version === 1);
    if (firsts.length === 0) return;
    const found = await this.log.snapshots(
      firsts.map(({ aggregate, aggregateId }) => ({ aggregate, id: aggregateId })),
    );
    for (const stored of found) {
      const aggregate = stored && this.states.kinds.get(stored.aggregate)?.aggregate;
      if (!stored || !aggregate) continue;
      const snapshot = readSnapshot({ aggregate, id: stored.id }, stored);
      if (snapshot) this.#waiting.set(streamOf({ ...stored, aggregateId: stored.id }), { aggregate, snapshot });
      else this.unused++;
    }
  }

  compare(event: LoggedEvent, folded: Folded): void {
    const stream = streamOf(event);
    const waiting = this.#waiting.get(stream);
    if (waiting?.snapshot.version !== folded.version) return;
    this.#waiting.delete(stream);
    this.compared++;
    const [stored, fresh] = [waiting.snapshot, folded].map(
      ({ state }) => state && waiting.aggregate.state.encode(state),
    );
    const changes = changesBetween(stored, fresh);
    if (changes.length === 0) return;
    const message = `the snapshot of ${stream} at version ${folded.version} differs from a fresh fold: give the aggregate a new revision`;
    this.findings.push({ kind: 'snapshot', message, position: folded.position, changes });
  }

  /** A snapshot that the fold never reached is fine only if a server took it meanwhile. */
  async finish(): Promise<void> {
    const head = await this.log.head();
    for (const [stream, { snapshot }] of this.#waiting) {
      if (snapshot.position <= head.position) continue;
      const message = `the snapshot of ${stream} reflects event ${snapshot.position}, but the log ends at ${head.position}`;
      this.findings.push({ kind: 'snapshot', message });
    }
  }
}
