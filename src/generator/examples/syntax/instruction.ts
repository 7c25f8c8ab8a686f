import type { Shape } from './shape.js';
import type { Statement } from './site.js';

export function toInstruction(_code: string, statement: Statement): Shape {
  return statement.shape;
}
