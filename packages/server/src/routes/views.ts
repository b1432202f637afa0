import type { QueryOptions, View, ViewRow } from '@annal/events';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { invalid, Problem, quote } from '../http/problem.js';
import { type Handler, resource, sendRead } from '../http/resource.js';
import { count, optional, type Parameters, parametersOf, segmentsOf } from '../http/url.js';
import type { Service } from './service.js';

/** An index with one of these names is reached with `[eq]`. */
export const RESERVED = ['after', 'limit', 'sort'];

export const BOUNDS = ['gt', 'gte', 'lt', 'lte'];

const FILTER = new RegExp(`^(.*)\\[(eq|absent|${BOUNDS.join('|')})\\]$`, 's');

/** Everything under `/views/{view}`. */
export function viewRoutes(fastify: FastifyInstance, { app, gate }: Service, view: View): void {
  const encode = ({ key, value }: ViewRow) => ({ key, value: view.value.encode(value) });

  const query: Handler = async (request, reply) => {
    const parameters = parametersOf(request);
    const where = whereOf(view, parameters);
    const [, minus, sort] = /^(-?)(.*)$/s.exec(parameters.get('sort') ?? '') ?? [];
    const page = { after: optional(parameters, 'after'), limit: count(parameters, 'limit') };
    await gate.permit?.(request, { action: 'query', view: view.name, where });
    const { items, next } = await app.query(view, { ...page, where, sort: sort || undefined, descending: !!minus });
    return sendRead(request, reply, JSON.stringify({ items: items.map(encode), next }));
  };

  async function row(request: FastifyRequest, reply: FastifyReply, key: string): Promise<string> {
    parametersOf(request, []);
    await gate.permit?.(request, { action: 'row', view: view.name, key });
    const value = await app.row(view, key);
    if (!value) throw new Problem('not-found', `${view.name} has no row ${quote(key)}`);
    return sendRead(request, reply, JSON.stringify(encode({ key, value })));
  }

  resource(fastify, `/views/${view.name}`, () => ({ GET: query }));
  resource(fastify, `/views/${view.name}/*`, (request) => {
    const [key = '', more] = segmentsOf(request);
    return more === undefined ? { GET: (_, reply) => row(request, reply, key) } : {};
  });
}

function whereOf(view: View, parameters: Parameters): NonNullable<QueryOptions['where']> {
  const names = view.indexes.map(({ name }) => name);
  const where = new Map<string, string | Readonly<Record<string, string>> | null>();
  for (const [parameter, value] of parameters) {
    if (RESERVED.includes(parameter)) continue;
    const [, name = parameter, operator = 'eq'] = FILTER.exec(parameter) ?? [];
    if (!names.includes(name)) {
      invalid(
        quote(parameter),
        `is not a parameter of this view, which has: ${[...RESERVED, ...names].join(', ')}; ` +
          'an index may be followed by [eq], [gt], [gte], [lt], [lte] or [absent]',
      );
    }
    if (operator === 'absent' && value !== 'true' && value !== 'false') {
      invalid(parameter, `must be true or false, got ${quote(value)}`);
    }
    // A range without bounds holds every row that has a value.
    const wanted =
      operator === 'eq' ? value : operator !== 'absent' ? { [operator]: value } : value === 'true' ? null : {};
    const earlier = where.get(name);
    if (earlier === undefined) where.set(name, wanted);
    else if (isRange(earlier) && isRange(wanted)) where.set(name, { ...earlier, ...wanted });
    else invalid(parameter, `cannot stand beside another filter on ${name}: only bounds combine`);
  }
  return Object.fromEntries(where);
}

function isRange(wanted: unknown): wanted is object {
  return typeof wanted === 'object' && wanted !== null;
}
