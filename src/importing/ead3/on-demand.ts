import type { Work } from '../../document/large/work.ts';
import { holdsEad3 } from '../../xml/open.ts';
import type { RecoveredAid } from '../../xml/repair/recover.ts';

/** The work of converting those of `findingAids` that are in EAD3. If none is, the converter is not even loaded. */
export async function ead3ConversionOf(
  findingAids: readonly RecoveredAid[],
): Promise<Work<RecoveredAid[]> | undefined> {
  if (!holdsEad3(findingAids)) return undefined;
  const { convertingEad3 } = await import('./convert.ts');
  return convertingEad3(findingAids);
}
