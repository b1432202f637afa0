// A domain that has nothing in common with the sample shop, and uses every type of component.
import { Decimal, Duration, Instant, Money, record, sealed, t } from '@annal/core';
import { aggregate, domain, reject, view } from '@annal/events';

const Star = record('Star', { designation: t.string({ min: 1 }) });
const Sky = record(
  'Sky',
  { from: t.number({ min: -90, max: 90 }), to: t.number({ min: -90, max: 90 }) },
  { compact: ({ from, to }, fail) => (from > to ? fail('from is above to') : undefined) },
);
const Step = record('Step', { action: t.string(), next: t.optional(t.lazy(() => Step)) });
const Login = record('Login', { user: t.string(), pin: t.int() });
const Callsign = record('Callsign', { value: t.string({ pattern: /^[A-Z]+$/ }) }, { unwrapped: true });

const plan = {
  title: t.string({ min: 1, description: 'What the night is for' }),
  target: sealed('Target', [Star, Sky], { tag: 'kind' }),
  startsAt: Instant,
  exposure: t.of(Duration, { default: 'PT1M30S' }),
  frames: t.int({ min: 1, max: 500, default: 20 }),
  filter: t.enum(['clear', 'red', 'blue'], { default: 'clear' }),
  binning: t.optional(t.enum([1, 2, 4])),
  guided: t.boolean(),
  cooled: t.optional(t.boolean()),
  gain: t.optional(Decimal),
  photons: t.optional(t.bigint()),
  budget: t.optional(Money),
  callsign: t.optional(Callsign),
  note: t.nullable(t.string()),
  tags: t.set(t.string({ min: 2 })),
  offsets: t.map(t.string({ min: 2 }), t.int({ min: 0 })),
  weights: t.map(t.int(), t.number(), { default: [[1, 0.5]] }),
  steps: t.optional(Step),
  headers: t.optional(t.json()),
};

export const PlanNight = record('PlanNight', {
  ...plan,
  key: t.secret(t.string({ min: 4 })),
  login: t.optional(t.secret(Login)),
});
export const TakeFrame = record('TakeFrame', { seeing: t.number() });
const Glance = record('Glance', {});
const NightPlanned = record('NightPlanned', plan);
const FrameTaken = record('FrameTaken', { seeing: t.number() });
const Night = record('Night', { ...plan, taken: t.list(t.number()) });

export const nights = aggregate({
  name: 'nights',
  state: Night,
  commands: sealed('NightCommand', [PlanNight, TakeFrame, Glance]),
  events: sealed('NightEvent', [NightPlanned, FrameTaken]),
  decide(night, command) {
    if (PlanNight.is(command)) {
      const { key, login, ...rest } = command;
      if (key !== 'open-the-dome' || (login && login.pin !== 1234)) reject('the dome stays shut');
      return [new NightPlanned(rest)];
    }
    if (!night) reject('this night is not planned');
    if (command.seeing < 0) throw new Error('a fault in the domain');
    return TakeFrame.is(command) ? [new FrameTaken({ ...command })] : [];
  },
  evolve: (night, event) =>
    NightPlanned.is(event) ? new Night({ ...event, taken: [] }) : night.with({ taken: [...night.taken, event.seeing] }),
});

const Slot = record('Slot', {
  title: t.string(),
  startsAt: Instant,
  exposure: Duration,
  guided: t.boolean(),
  frames: t.int(),
});

const schedule = view({
  name: 'schedule',
  from: [nights],
  value: Slot,
  indexes: ['startsAt', 'exposure', 'guided'],
  key: (event, { aggregateId }) => (NightPlanned.is(event) ? aggregateId : undefined),
  evolve: (_, { title, startsAt, exposure, guided, frames }) => new Slot({ title, startsAt, exposure, guided, frames }),
});

export const observatory = domain({ name: 'Observatory', aggregates: [nights], views: [schedule] });

/** A valid plan, with some of it changed. */
export const planNight = (changes = {}) =>
  PlanNight.decode({
    title: 'Double stars',
    target: { kind: 'Star', designation: 'Albireo' },
    startsAt: '2031-03-04T21:30:00Z',
    guided: true,
    note: null,
    tags: [],
    offsets: {},
    key: 'open-the-dome',
    ...changes,
  });
