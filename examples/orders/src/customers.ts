import { type Infer, match, record, sealed } from '@annal/core';
import { aggregate, reject } from '@annal/events';
import { Address, EmailAddress, Text } from './values.js';

const profile = { name: Text, email: EmailAddress, address: Address };

// Events

export class CustomerRegistered extends record('CustomerRegistered', profile) {}
export class AddressChanged extends record('AddressChanged', { address: Address }) {}
export class EmailChanged extends record('EmailChanged', { email: EmailAddress }) {}
export class CustomerDeleted extends record('CustomerDeleted', { reason: Text }) {}

const CustomerEvent = sealed('CustomerEvent', [CustomerRegistered, AddressChanged, EmailChanged, CustomerDeleted]);
type CustomerEvent = Infer<typeof CustomerEvent>;

// States

export class Active extends record('Active', profile) {}
export class Deleted extends record('Deleted', { ...profile, reason: Text }) {}

export const Customer = sealed('Customer', [Active, Deleted], { tag: 'status' });
export type Customer = Infer<typeof Customer>;

function evolve(customer: Customer | undefined, event: CustomerEvent): Customer {
  if (event.$type === 'CustomerRegistered') return new Active({ ...event });
  if (customer?.$type !== 'Active') throw new Error('only an active customer can change');
  return match(event, {
    AddressChanged: ({ address }) => customer.with({ address }),
    EmailChanged: ({ email }) => customer.with({ email }),
    CustomerDeleted: ({ reason }) => new Deleted({ ...customer, reason }),
  });
}

// Commands

export class RegisterCustomer extends record('RegisterCustomer', profile) {}
export class ChangeAddress extends record('ChangeAddress', { address: Address }) {}
export class ChangeEmail extends record('ChangeEmail', { email: EmailAddress }) {}
export class DeleteCustomer extends record('DeleteCustomer', { reason: Text }) {}

const CustomerCommand = sealed('CustomerCommand', [RegisterCustomer, ChangeAddress, ChangeEmail, DeleteCustomer]);
type CustomerCommand = Infer<typeof CustomerCommand>;

function decide(customer: Customer | undefined, command: CustomerCommand): CustomerEvent {
  if (command.$type === 'RegisterCustomer') {
    return customer ? reject('this customer is already registered') : new CustomerRegistered({ ...command });
  }
  if (!customer) reject('there is no such customer');
  if (customer.$type === 'Deleted') reject('this customer has been deleted');
  return match(command, {
    ChangeAddress: ({ address }) => new AddressChanged({ address }),
    ChangeEmail: ({ email }) => new EmailChanged({ email }),
    DeleteCustomer: ({ reason }) => new CustomerDeleted({ reason }),
  });
}

export const customers = aggregate({
  name: 'customers',
  state: Customer,
  commands: CustomerCommand,
  events: CustomerEvent,
  decide: (customer, command) => [decide(customer, command)],
  evolve,
});
