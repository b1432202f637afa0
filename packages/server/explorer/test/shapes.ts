import { Components } from '../../src/openapi/components.js';
import { shapeReader } from '../domain/shape.js';

/** A type's shape, by way of the schemas that the server publishes for it. */
export function shapeOf(type, io = 'output') {
  const components = new Components();
  const schema = components.add(type, io);
  const published = JSON.parse(JSON.stringify({ schema, named: Object.fromEntries(components.schemas) }));
  return shapeReader(published.named)(published.schema);
}
