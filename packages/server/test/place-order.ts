// A client as a user would write it. The test compiles it beside the types that it generates.
import createClient from 'openapi-fetch';
import type { paths } from './api.js';

const api = createClient<paths>({ baseUrl: process.argv[2] });

const created = await api.POST('/api/orders/create-order', { body: { currency: 'USD' } });
if (created.error) throw new Error(created.error.detail);
const params = { path: { id: created.data.id } };

const product = { id: 'tea', name: 'Tea', price: { amount: 2.5, currency: 'USD' } };
const filled = await api.POST('/api/orders/{id}/add-item', { params, body: { product, quantity: 3 } });
if (filled.error) throw new Error(filled.error.detail);
const early = await api.POST('/api/orders/{id}/ship-order', { params });

const paid = await api.POST('/api/orders/{id}/pay-order', {
  params: { ...params, header: { 'If-Match': `"${filled.data.version}"`, 'Idempotency-Key': 'payment-1' } },
  body: { amount: filled.data.state.total, reference: 'card' },
});
const state = paid.data?.state;
const event = paid.data?.events[0];
const rows = await api.GET('/views/order-summaries', {
  params: { query: { status: 'Paid', 'total.amount[lt]': 10, sort: '-createdAt' } },
});

console.log(
  JSON.stringify({
    early: early.error?.code,
    paid: state?.status === 'Paid' && state.payment.amount.amount,
    reference: event?.type === 'OrderPaid' && event.data.payment.reference,
    found: rows.data?.items.map(({ key }) => key === params.path.id),
  }),
);
