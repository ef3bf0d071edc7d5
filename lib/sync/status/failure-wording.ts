import { text } from '../../text/catalogue';
import { dateText } from '../../text/dates';
import { sentences } from '../../text/phrases';
import type { SyncCause } from './errors';
import type { Failure } from './state';
import type { BackendName } from '../backends/configs';
import type { LastingFailure } from './lasting-failure';

const NO_REMEDY: SyncCause[] = ['forbidden', 'not-webdav', 'unreadable'];

/** A newer version may have stored a cause that this one does not know. */
const isKnown = (cause: string): cause is SyncCause => Object.hasOwn(text.sync.causes, cause);

export function causeText({ cause, detail = '' }: Failure): string {
  if (!isKnown(cause)) return text.sync.causes.unexpected({ detail: cause });
  // The name of an ICU case cannot hold a hyphen.
  if (cause === 'unreadable') return text.sync.causes.unreadable({ detail: detail.replace('-', '_') });
  const message = text.sync.causes[cause];
  return typeof message === 'string' ? message : message({ detail });
}

function remedyText({ cause }: Failure): string | undefined {
  if (!isKnown(cause)) return text.sync.willRetry;
  const remedies: Partial<Record<SyncCause, string>> = text.sync.remedies;
  return NO_REMEDY.includes(cause) ? undefined : (remedies[cause] ?? text.sync.willRetry);
}

export function failureText(failure: Failure): string {
  return sentences(causeText(failure), remedyText(failure));
}

export function lastingFailureText(name: BackendName, { since, mustAct, error }: LastingFailure): string {
  const backend = text.advice.backends[name];
  return mustAct
    ? text.advice.stopped({ backend, cause: causeText(error) })
    : text.advice.failing({ backend, date: dateText.date(new Date(since)) });
}
