import { text } from '../../text/catalogue';
import { dateText } from '../../text/dates';
import { causeText } from './failure-wording';
import { MAX_ENTRY_BYTES, MAX_ENTRY_DEPTH } from '../merge/limits';
import type { SyncReport, GamesOnServer, Status } from './state';
import type { BackendName } from '../backends/configs';

const when = (time: number): string => dateText.dateAndTime(new Date(time));

export function reportText({
  thinned,
  omitted,
  newer,
  damaged,
  overLimits,
  setAsideAs,
  copy,
}: SyncReport): string[] {
  const { findings } = text.sync;
  const limits = { bytes: MAX_ENTRY_BYTES, levels: MAX_ENTRY_DEPTH };
  return [
    thinned && findings.thinned({ count: thinned }),
    omitted && findings.omitted({ count: omitted }),
    newer && findings.newer,
    damaged && findings.damaged({ count: damaged }),
    overLimits && findings.overLimits({ ...limits, names: overLimits.join(', ') }),
    setAsideAs && findings.setAsideAs({ name: setAsideAs }),
    copy?.savedAs && findings.renamed,
  ].filter((line) => typeof line === 'string');
}

/** The lines that date a backend's last failure and last success. A current failure's cause is shown above them. */
export function lastSyncTimesText(backend: BackendName, status: Status, isFailing: boolean): string[] {
  const { lastError, retryAt, lastSuccessAt, findings: { copy } = {} } = status;
  const { lastSuccess } = text.sync;
  const failed = isFailing ? text.sync.lastTry : text.sync.lastError;
  const time = lastSuccessAt && when(lastSuccessAt);
  // Browser sync gets no time of success, because an extension cannot see whether the browser sent anything on.
  return [
    lastError && failed({ time: when(lastError.at), failure: causeText(lastError) }),
    isFailing && retryAt && text.sync.nextTry({ time: when(retryAt) }),
    time && backend === 'webdav' && lastSuccess.webdav({ time }),
    time && copy && lastSuccess.downloads({ time, file: copy.savedAs ?? copy.files?.at(-1) ?? '' }),
  ].filter((line) => typeof line === 'string');
}

export function gamesOnServerText({ all, added }: GamesOnServer): string {
  const { found } = text.webdav;
  if (added > 0) return found.added({ count: added });
  return all > 0 ? found.known : found.none;
}
