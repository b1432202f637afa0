import { createInterface } from 'node:readline';
import { SHOP, workplace } from './annal.js';

export const PROFILE = {
  name: 'A shop',
  email: 'shop@example.com',
  address: { street: '1 High Street', city: 'Leeds', country: 'UK' },
};

export const dollars = (amount: number) => ({ amount: amount.toFixed(2), currency: 'USD' });

export const line = (id: string) => ({ product: { id, name: 'Beans', price: dollars(5) }, quantity: 1 });

/** Runs the real command to its end. */
export const annal = (args: string[], env = {}) => workplace().annal(...args, { env });

/** Starts a command that runs until it is stopped. */
export function startAnnal(args: string[], env = {}) {
  const { child, output, ended } = workplace().start(args, { env });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    output: () => output.stdout + output.stderr,
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return (await ended).status;
    },
    async nextLine(): Promise<string> {
      const { done, value } = await lines.next();
      if (done) throw new Error(`annal ended: ${(await ended).stderr}`);
      return value;
    },
  };
}

/** Serves the sample shop on a free loopback port. */
export async function serveShop(db: string, flags: string[] = [], env = {}) {
  const running = startAnnal(['serve', ...SHOP, '--db', db, '--port', '0', ...flags], env);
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
