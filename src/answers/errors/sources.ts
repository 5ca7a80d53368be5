import { UserError } from '../../base/errors.ts';
import type { Manuals } from '../../manuals/manuals.ts';
import type { ErrorCatalogue } from './catalogue.ts';
import type { DiagnosisSources } from './diagnose.ts';

/** The catalogue, and the manuals' command names if they are indexed: a diagnosis needs no index. */
export async function diagnosisSources(services: {
  errors(): Promise<ErrorCatalogue>;
  manuals(): Manuals;
}): Promise<DiagnosisSources> {
  function commandNames(): readonly string[] {
    try {
      return services.manuals().commandNames();
    } catch (error) {
      if (error instanceof UserError) return [];
      throw error;
    }
  }
  return { errors: await services.errors(), commandNames };
}
