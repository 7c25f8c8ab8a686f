import type { HandlerFunction } from './host.js';

/** Adapt a handler written the old way, which finds its buffer and expects the caller to display it. */
export function displayAfter(handler: HandlerFunction): HandlerFunction {
  return async (bookmark, context) => {
    const destination = await handler(bookmark, { ...context, display: undefined });
    if (!destination) return undefined;
    const view = await context.display?.(destination.buffer);
    if (destination.position !== undefined) await view?.goTo?.(destination.position);
    return { ...destination, ...(view && { view }) };
  };
}
