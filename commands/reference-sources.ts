import { UserError } from '../src/base/errors.ts';
import type { ReferenceSources } from '../src/cards/look-up.ts';
import type { Services } from './define.ts';

export type ReferenceServices = Pick<Services, 'cards' | 'manuals'>;

/** The cards, and the manuals if they are indexed: cards need no index. */
export async function referenceSourcesOf({ cards, manuals }: ReferenceServices): Promise<ReferenceSources> {
  const catalogue = await cards();
  try {
    return { catalogue, manuals: manuals() };
  } catch (error) {
    if (error instanceof UserError) return { catalogue, manuals: undefined };
    throw error;
  }
}
