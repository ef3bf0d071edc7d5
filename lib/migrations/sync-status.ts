import { isPlainObject } from 'es-toolkit';
import type { Fields } from './entries';

/** Release 1.1.0 reused four numbered files in turn, and stored only the number of the newest. */
function listFiles({ turn, ...copy }: Fields): Fields {
  if (typeof turn !== 'number') return copy;
  const files = [0, 1, 2, 3].map((age) => `Wordish/wordish-${copy.series}-${((turn + age) % 4) + 1}.json`);
  return { files, ...copy };
}

export function statusFromVersion1(status: Fields): Fields {
  const { failures, lastSuccessAt, lastError, findings } = status;
  const migrated = { ...status };
  // Release 1.0.0 did not store when a run of failures began.
  if (failures && isPlainObject(lastError)) migrated.failingSince ??= lastSuccessAt ?? lastError.at;
  if (isPlainObject(findings) && isPlainObject(findings.copy))
    migrated.findings = { ...findings, copy: listFiles(findings.copy) };
  return migrated;
}
