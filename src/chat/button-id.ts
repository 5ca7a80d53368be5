import type { Button } from './reply.ts';

// Posted buttons stay in channels for years, so a later release must go on reading this version.
const VERSION = '1';

/** `argument` travels in the id, where clients can read it: make it a key into the store. */
export function actionId(action: string, argument: string): string {
  return `${VERSION}:${action}:${argument}`;
}

export function actionButton(label: string, action: string, argument: string): Button {
  return { label, id: actionId(action, argument) };
}

export function parseActionId(id: string): { action: string; argument: string } | undefined {
  const [version, action, ...rest] = id.split(':');
  return version === VERSION && action ? { action, argument: rest.join(':') } : undefined;
}
