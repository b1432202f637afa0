import { record, t } from '@annal/core';
import { Equal, Schema } from 'effect';
import { Record as ImmutableRecord } from 'immutable';
import { z } from 'zod';
import { figures, ratio } from '../report.js';
import { MASK, nanoseconds, samples, sink } from './timing.js';

/** @typedef {{ id: number, name: string, email: string, salary: number, active: boolean }} Fields */

class Employee extends record('Employee', {
  id: t.int({ min: 1 }),
  name: t.string({ min: 1 }),
  email: t.string(),
  salary: t.number({ min: 0 }),
  active: t.boolean(),
}) {}

/** What one would write without a library. Unlike a record, it lets an unknown key pass. */
class ByHand {
  /** @param {Fields} fields */
  constructor({ id, name, email, salary, active }) {
    if (!Number.isSafeInteger(id) || id < 1) throw new TypeError('id');
    if (typeof name !== 'string' || name.length < 1) throw new TypeError('name');
    if (typeof email !== 'string') throw new TypeError('email');
    if (!Number.isFinite(salary) || salary < 0) throw new TypeError('salary');
    if (typeof active !== 'boolean') throw new TypeError('active');
    this.id = id;
    this.name = name;
    this.email = email;
    this.salary = salary;
    this.active = active;
    Object.freeze(this);
  }

  /** @param {Partial<Fields>} changes */
  with({ id = this.id, name = this.name, email = this.email, salary = this.salary, active = this.active }) {
    return new ByHand({ id, name, email, salary, active });
  }

  /** @param {unknown} other */
  equals(other) {
    return (
      other instanceof ByHand &&
      this.id === other.id &&
      this.name === other.name &&
      this.email === other.email &&
      this.salary === other.salary &&
      this.active === other.active
    );
  }
}

/**
 * The check that ByHand lacks.
 * @param {Fields} fields
 */
function withoutUnknownKeys(fields) {
  let count = 0;
  for (const _ in fields) count++;
  if (count !== 5) throw new TypeError('unknown key');
  return fields;
}

const zod = z
  .strictObject({
    id: z.int().min(1),
    name: z.string().min(1),
    email: z.string(),
    salary: z.number().min(0),
    active: z.boolean(),
  })
  .readonly();
const compiledZod = z.compile(zod);

class EffectEmployee extends Schema.Class('Employee')({
  id: Schema.Int.check(Schema.isGreaterThanOrEqualTo(1)),
  name: Schema.String.check(Schema.isMinLength(1)),
  email: Schema.String,
  salary: Schema.Finite.check(Schema.isGreaterThanOrEqualTo(0)),
  active: Schema.Boolean,
}) {}

const Unchecked = ImmutableRecord({ id: 0, name: '', email: '', salary: 0, active: false });

const inputs = samples((i) => ({
  id: i + 1,
  name: `Name ${i}`,
  email: `n${i}@example.com`,
  salary: 1000 + i,
  active: i % 2 === 0,
}));
const build = () => ({
  annal: inputs.map((input) => new Employee(input)),
  hand: inputs.map((input) => new ByHand(input)),
  zod: inputs.map((input) => zod.parse(input)),
  effect: inputs.map((input) => new EffectEmployee(input)),
  immutable: inputs.map((input) => Unchecked(input)),
});

export function construct() {
  const times = nanoseconds({
    Annal(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = new Employee(inputs[i & MASK]);
    },
    'by hand'(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = new ByHand(inputs[i & MASK]);
    },
    'by hand, refusing unknown keys'(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = new ByHand(withoutUnknownKeys(inputs[i & MASK]));
    },
    'Zod, compiled'(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = compiledZod.parse(inputs[i & MASK]);
    },
    Zod(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = zod.parse(inputs[i & MASK]);
    },
    'Effect (not frozen)'(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = new EffectEmployee(inputs[i & MASK]);
    },
  });
  figures('Construct five checked components', 'ns', times);
  ratio('Annal over by hand', times.Annal / times['by hand'], { atMost: 1.25 });
  ratio('Annal over by hand, refusing unknown keys', times.Annal / times['by hand, refusing unknown keys']);
}

export function copy() {
  const old = build();
  const times = nanoseconds({
    Annal(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = old.annal[i & MASK].with({ salary: i });
    },
    'by hand'(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = old.hand[i & MASK].with({ salary: i });
    },
    'Immutable.js (not checked)'(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = old.immutable[i & MASK].set('salary', i);
    },
    Zod(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = zod.parse({ ...old.zod[i & MASK], salary: i });
    },
    'Effect (not frozen)'(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = new EffectEmployee({ ...old.effect[i & MASK], salary: i });
    },
  });
  figures('with, one component', 'ns', times);
  ratio('Annal over by hand', times.Annal / times['by hand'], { atMost: 1.5 });
}

export function equals() {
  const [a, b] = [build(), build()];
  const times = nanoseconds({
    Annal(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = a.annal[i & MASK].equals(b.annal[i & MASK]);
    },
    'by hand'(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = a.hand[i & MASK].equals(b.hand[i & MASK]);
    },
    'Effect (caches each pair)'(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = Equal.equals(a.effect[i & MASK], b.effect[i & MASK]);
    },
    'Immutable.js'(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = a.immutable[i & MASK].equals(b.immutable[i & MASK]);
    },
  });
  figures('equals, of two equal records', 'ns', times);
  ratio('Annal over by hand', times.Annal / times['by hand'], { atMost: 2 });
}
