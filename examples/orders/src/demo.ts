import { Money } from '@annal/core';
import type { App } from '@annal/events';
import { ChangeAddress, customers, RegisterCustomer } from './customers.js';
import {
  AddItem,
  CancelOrder,
  CreateOrder,
  DeliverOrder,
  type OrderCommand,
  orders,
  PayOrder,
  RemoveItem,
  ShipOrder,
} from './orders.js';
import { Address, EmailAddress, Product } from './values.js';

const kettle = new Product({ id: 'kettle', name: 'Gooseneck kettle', price: Money.of('49.00', 'USD') });
const beans = new Product({ id: 'beans', name: 'Espresso beans, 1 kg', price: Money.of('24.50', 'USD') });
const filters = new Product({ id: 'filters', name: 'Paper filters', price: Money.of('6.25', 'USD') });
const grinder = new Product({ id: 'grinder', name: 'Hand grinder', price: Money.of('89.90', 'EUR') });

function register(name: string, email: string, city: string, country: string): RegisterCustomer {
  const address = new Address({ street: '1 Sample Street', city, country });
  return new RegisterCustomer({ name, email: new EmailAddress({ value: email }), address });
}

/** A short history with an order in every status. It is stored whole or not at all. */
export async function seed(app: App): Promise<void> {
  const customer = (id: string, command: RegisterCustomer | ChangeAddress) => ({ aggregate: customers, id, command });
  const order = (id: string, ...commands: OrderCommand[]) =>
    commands.map((command) => ({ aggregate: orders, id, command }));
  await app.executeAll([
    customer('corner-cafe', register('Corner Café', 'cafe@example.com', 'Portland', 'USA')),
    customer('night-bakery', register('Night Bakery', 'bakery@example.org', 'Lyon', 'France')),
    ...order(
      '1001',
      new CreateOrder({ currency: 'USD', customerId: 'corner-cafe' }),
      new AddItem({ product: kettle, quantity: 1 }),
      new AddItem({ product: filters, quantity: 4 }),
      new AddItem({ product: beans, quantity: 3, discount: '0.1' }),
      new RemoveItem({ productId: 'filters' }),
      new PayOrder({ amount: Money.of('115.15', 'USD'), reference: 'card 0001' }),
      new ShipOrder(),
      new DeliverOrder(),
    ),
    ...order(
      '1002',
      new CreateOrder({ currency: 'EUR', customerId: 'night-bakery' }),
      new AddItem({ product: grinder, quantity: 2 }),
      new PayOrder({ amount: Money.of('179.80', 'EUR'), reference: 'transfer 0002' }),
      new ShipOrder(),
    ),
    customer(
      'corner-cafe',
      new ChangeAddress({ address: new Address({ street: '22 Harbour Road', city: 'Seattle', country: 'USA' }) }),
    ),
    ...order(
      '1003',
      new CreateOrder({ currency: 'USD' }),
      new AddItem({ product: kettle, quantity: 2 }),
      new PayOrder({ amount: Money.of('98.00', 'USD'), reference: 'card 0003' }),
      new CancelOrder({ reason: 'ordered twice by mistake' }),
    ),
    ...order(
      '1004',
      new CreateOrder({ currency: 'USD', customerId: 'corner-cafe' }),
      new AddItem({ product: beans, quantity: 10, discount: '0.15' }),
      new PayOrder({ amount: Money.of('208.25', 'USD'), reference: 'card 0004' }),
    ),
    ...order(
      '1005',
      new CreateOrder({ currency: 'USD', customerId: 'corner-cafe' }),
      new AddItem({ product: filters, quantity: 2 }),
    ),
  ]);
}
