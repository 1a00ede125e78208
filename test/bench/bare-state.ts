import { schema, t, type SchemaType } from '@colyseus/schema';

export const ENTITIES = 40;

export const Entity = schema({ x: t.float32(), y: t.float32(), lit: t.boolean().default(false) }, 'Entity');

export const BareState = schema({ entities: t.array(Entity) }, 'Bare');
export type BareState = SchemaType<typeof BareState>;
