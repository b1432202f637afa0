// Stores to read from, written by the sample shop's own commands.
import { open, sqlite } from '@annal/events';
import { ChangeAddress, customers, RegisterCustomer } from '../../examples/orders/dist/customers.js';
import { orders } from '../../examples/orders/dist/orders.js';
import { Address, EmailAddress } from '../../examples/orders/dist/values.js';
import { aggregatesOnly, commandAt } from '../shop/annal.js';
import { STEPS } from '../shop/load.js';

/** Commands sent at a time, and so the number of orders that are under way at any point of the log. */
const WAVE = 500;

/** @param {number} house */
const addressAt = (house) => new Address({ street: `${house} Mill Lane`, city: 'York', country: 'UK' });

/** @param {number} house */
export const moveTo = (house) => new ChangeAddress({ address: addressAt(house) });

const register = new RegisterCustomer({
  name: 'Corner Café',
  email: EmailAddress.of('cafe@example.com'),
  address: addressAt(1),
});

/**
 * @param {string} path
 * @param {number} events
 * @param {(app: import('@annal/events').App, index: number) => Promise<unknown>} send
 */
async function write(path, events, send) {
  const app = await open(aggregatesOnly, sqlite(path));
  for (let first = 0; first < events; first += WAVE) {
    await Promise.all(Array.from({ length: Math.min(WAVE, events - first) }, (_, index) => send(app, first + index)));
  }
  await app.close();
  return path;
}

/**
 * Whole lives of orders. The states grow with the log.
 * @param {string} path
 * @param {number} events
 */
export function writeOrders(path, events) {
  return write(path, events, (app, index) => {
    const wave = Math.floor(index / WAVE);
    return app.execute(orders, `${Math.floor(wave / STEPS)}-${index % WAVE}`, commandAt(wave % STEPS));
  });
}

/**
 * Customers, with ids from 0, who keep moving. The states stay the same size however long the log is.
 * @param {string} path
 * @param {number} events
 * @param {number} count
 */
export function writeCustomers(path, events, count) {
  return write(path, events, (app, index) =>
    app.execute(customers, String(index % count), index < count ? register : moveTo(index)),
  );
}
