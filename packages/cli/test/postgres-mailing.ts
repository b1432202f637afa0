// The sample shop, with a reaction whose every run shows in the server's output.
import { domain, reaction } from '@annal/events';
import shop from '../../../examples/orders/src/domain.js';
import { OrderCreated } from '../../../examples/orders/src/order-events.js';
import { orders } from '../../../examples/orders/src/orders.js';

const mail = reaction({
  name: 'mail',
  from: [orders],
  on: [OrderCreated],
  handle: (_event, { aggregateId }) => console.log(`mailed ${aggregateId}`),
});

export default domain({ aggregates: shop.aggregates, views: shop.views, reactions: [...shop.reactions, mail] });
