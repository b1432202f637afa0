/** One set of rows for a view. A view has several while a new version or a rebuild grows beside the old rows. */
export interface Build {
  /** Never used again for another build. */
  readonly id: number;
  readonly view: string;
  readonly fingerprint: string;
  /** At most one build for a view and a fingerprint is live. A retired one only waits to be purged. */
  readonly status: 'building' | 'live' | 'retired';
  /** The rows reflect the log up to here. */
  readonly position: number;
  /** When it was created or last advanced, in epoch milliseconds. */
  readonly touched: number;
}

export interface StoredRow {
  readonly key: string;
  readonly content: string;
  /** One sort key for each of the view's indexes. */
  readonly indexed: readonly string[];
}

export interface Advance {
  readonly from: number;
  readonly to: number;
  readonly touched: number;
  /** A key is named at most once, in `put` or in `remove`. */
  readonly put: readonly StoredRow[];
  readonly remove: readonly string[];
}

export interface Condition {
  readonly index: number;
  readonly operator: '=' | '<' | '<=' | '>' | '>=';
  readonly value: string;
}

export interface RowQuery {
  readonly where: readonly Condition[];
  /** Rows are ordered by this index and then by key, or by key alone. */
  readonly sort: number | undefined;
  readonly descending: boolean;
  /** The row that the page before ended with. */
  readonly after: Pick<FoundRow, 'key' | 'sortKey'> | undefined;
  readonly limit: number;
}

export interface FoundRow {
  readonly key: string;
  /** The row's value in the index that was sorted by; its key if there was none. */
  readonly sortKey: string;
  readonly content: string;
}

/** The rows of views. Each method is atomic. */
export interface ViewStore {
  /** In the order of their ids. */
  builds(view: string): Promise<Build[]>;
  /** Adds an empty build at position 0. Resolves to undefined, adding nothing, if it would be a second live one. */
  create(build: Omit<Build, 'id' | 'position'>): Promise<number | undefined>;
  /** The content under each key. */
  rows(build: number, keys: readonly string[]): Promise<(string | undefined)[]>;
  query(build: number, query: RowQuery): Promise<FoundRow[]>;
  /** Changes rows and position together, if the build is at `from` and not retired. Says whether it was. */
  advance(build: number, advance: Advance): Promise<boolean>;
  /** Makes a build live and retires the one that it replaces, if it is still building. Says whether it was. */
  promote(build: number): Promise<boolean>;
  retire(build: number): Promise<void>;
  /** Deletes up to `limit` rows of a retired build, and the build once it has none. Says whether it is gone. */
  purge(build: number, limit: number): Promise<boolean>;
}
