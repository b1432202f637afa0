import { scenario } from '@annal/events/testing';
import { expect, test } from 'vitest';
import {
  Active,
  ChangeAddress,
  ChangeEmail,
  CustomerDeleted,
  CustomerRegistered,
  customers,
  DeleteCustomer,
  Deleted,
  RegisterCustomer,
} from './customers.js';
import { Address, EmailAddress } from './values.js';

const address = new Address({ street: '1 Sample Street', city: 'Lyon', country: 'France' });
const profile = { name: 'Night Bakery', email: EmailAddress.decode('bakery@example.org'), address };
const registered = scenario(customers).given(new CustomerRegistered(profile));

test('an e-mail address is a plain string in JSON', () => {
  expect(profile.email).toMatchObject({ localPart: 'bakery', domain: 'example.org' });
  expect(JSON.stringify(profile.email)).toBe('"bakery@example.org"');
  expect(() => ChangeEmail.decode({ email: 'bakery' })).toThrow(/email: must be like name@example\.com/);
});

test('a customer registers once', () => {
  scenario(customers).when(new RegisterCustomer(profile)).thenState(new Active(profile));
  registered.when(new RegisterCustomer(profile)).thenRejected('this customer is already registered');
});

test('an active customer can change, and no other', () => {
  const moved = address.with({ city: 'Nice' });
  const email = EmailAddress.decode('new@example.org');
  registered.when(new ChangeAddress({ address: moved })).thenState(new Active({ ...profile, address: moved }));
  registered.when(new ChangeEmail({ email })).thenState(new Active({ ...profile, email }));
  registered.when(new DeleteCustomer({ reason: 'closed' })).thenState(new Deleted({ ...profile, reason: 'closed' }));
  registered
    .given(new CustomerDeleted({ reason: 'closed' }))
    .when(new ChangeEmail({ email }))
    .thenRejected(/deleted/);
  scenario(customers).when(new ChangeEmail({ email })).thenRejected('there is no such customer');
});
