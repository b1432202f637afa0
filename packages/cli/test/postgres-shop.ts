import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const BIN = fileURLToPath(new URL('../bin/annal.js', import.meta.url));

export const SHOP = fileURLToPath(new URL('../../../examples/orders/src/domain.ts', import.meta.url));

export const PROFILE = {
  name: 'A shop',
  email: 'shop@example.com',
  address: { street: '1 High Street', city: 'Leeds', country: 'UK' },
};

export const dollars = (amount: number) => ({ amount: amount.toFixed(2), currency: 'USD' });

export const line = (id: string) => ({ product: { id, name: 'Beans', price: dollars(5) }, quantity: 1 });

/** Runs the real command to its end. */
export function annal(args: string[], env = {}): Promise<{ status: unknown; stdout: string; stderr: string }> {
  return new Promise((resolve) => {
    const options = { env: { ...process.env, ...env }, maxBuffer: 1 << 28, timeout: 50_000 };
    execFile(process.execPath, [BIN, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** Starts the real command, which ends with the test at the latest. */
export function startAnnal(args: string[], env = {}) {
  const child = spawn(process.execPath, [BIN, ...args], { env: { ...process.env, ...env } });
  const ended = once(child, 'close').then(([code, signal]) => signal ?? code);
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return ended;
  };
  onTestFinished(() => stop('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
    });
  }
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    stop,
    output: () => output,
    async nextLine(): Promise<string> {
      const { done, value } = await lines.next();
      if (done) throw new Error(`annal ended with ${await ended}: ${output}`);
      return value;
    },
  };
}

/** Serves the sample shop on a free loopback port. */
export async function serveShop(db: string, flags: string[] = [], env = {}) {
  const running = startAnnal(['serve', '--domain', SHOP, '--db', db, '--port', '0', ...flags], env);
  const [url] = /http:\/\/\S+/.exec(await running.nextLine());

  /** The status is 0 if no answer came. */
  async function send(path: string, init?: RequestInit) {
    try {
      const response = await fetch(new URL(path, url), init);
      return { status: response.status, body: await response.json() };
    } catch {
      return { status: 0, body: undefined };
    }
  }
  const post = (path: string, body = {}, key?: string) =>
    send(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(key && { 'idempotency-key': key }) },
      body: JSON.stringify(body),
    });
  async function all(path: string) {
    const items = [];
    for (let after = ''; ; ) {
      const { body } = await send(`${path}?limit=1000${after}`);
      items.push(...body.items);
      if (body.next === null) return items;
      after = `&after=${encodeURIComponent(body.next)}`;
    }
  }
  return { ...running, get: (path: string) => send(path), post, all };
}
