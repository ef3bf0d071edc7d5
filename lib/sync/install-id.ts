import * as v from 'valibot';
import { idSchema } from '../storage/schemas';
import { randomId } from '../storage/random-id';
import { update, type Slot } from '../storage/transaction';

export const installSlot: Slot<{ id: string }> = {
  key: 'sync:install',
  format: { version: 1, schema: v.looseObject({ id: idSchema }) },
};

/** Tells this browser's uploads from those of the others. */
export async function readInstallId(): Promise<string> {
  return (await update(installSlot, (stored) => stored ?? { id: randomId() })).id;
}
