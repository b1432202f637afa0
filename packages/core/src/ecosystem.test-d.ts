import { type Infer, record, sealed, t } from '@annal/core';
import { arbitrary } from '@annal/core/testing';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import fc from 'fast-check';
import { match, P } from 'ts-pattern';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

class Mail extends record('Mail', { to: t.string({ check: z.email() }) }) {}
class Link extends record('Link', { url: t.string({ check: v.pipe(v.string(), v.url()) }) }) {}
const Contact = sealed('Contact', [Mail, Link]);
declare const contact: Infer<typeof Contact>;

Mail satisfies StandardSchemaV1 & StandardJSONSchemaV1;
Contact satisfies StandardSchemaV1 & StandardJSONSchemaV1;
expectTypeOf<StandardSchemaV1.InferOutput<typeof Mail>['to']>().toEqualTypeOf<string>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof Contact>>().toEqualTypeOf<Mail | Link>();

const partial = match(contact).with({ $type: 'Mail' }, ({ to }) => to);
expectTypeOf(partial.with(P.instanceOf(Link), ({ url }) => url).exhaustive()).toEqualTypeOf<string>();
// @ts-expect-error NonExhaustiveError<Link>
partial.exhaustive();

expectTypeOf(arbitrary(Contact)).toEqualTypeOf<fc.Arbitrary<Mail | Link>>();
expectTypeOf(arbitrary(Mail, { overrides: [[Mail, fc.record({ to: fc.emailAddress() })]] })).toEqualTypeOf<
  fc.Arbitrary<Mail>
>();
