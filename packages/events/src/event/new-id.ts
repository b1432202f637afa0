import { randomFillSync } from 'node:crypto';
import { monotonicFactory } from 'ulid';

const pool = Buffer.alloc(4096);
let used = pool.length;

/** ulid asks the system for each random byte, which costs far more than a command does. This asks once for many. */
function pooledRandom(): number {
  if (used === pool.length) {
    randomFillSync(pool);
    used = 0;
  }
  return pool.readUInt8(used++) / 256;
}

const nextUlid = monotonicFactory(pooledRandom);

/** A ULID that sorts after every other one that this process has made. */
export function newId(): string {
  return nextUlid();
}
