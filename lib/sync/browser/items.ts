import { DEFAULT_LANGUAGE, LANGUAGE_CODES } from '../../game/language';
import type { Tally } from '../../game/tally';
import { TALLY_KINDS, type VariantTally } from '../../game/variants';
import { tallyFormat } from '../../storage/history/games';
import { TALLY_PREFIX } from '../../storage/history/keys';
import { decode, encode, type Decoded, type Format } from '../../storage/transaction';
import { settingsSlot } from '../../storage/settings';
import { variantTallyFormat } from '../../storage/variants';
import { omit, type Fields } from '../canonical';
import { mergeSnapshots, snapshotOf, type Snapshot } from '../snapshot';
import { packPeriod, periodFormat, unpackPeriod } from './period';
import { monthKey, monthOf, quarterKey, quarterOf } from './periods';
import { packRemovals, unpackRemovals } from './removed';

/** One key of browser sync: a period of dailies, a tally or the settings. */
export interface Item {
  content: Snapshot;
  /** Fields of the item itself that a later version added. */
  unknown: Fields;
}

/** All that browser sync holds. */
export interface Remote {
  raw: Fields;
  items: Map<string, Item>;
  newer: string[];
  damaged: string[];
}

// Version 1.0.0 leaves an unknown key alone, but would call a `tally:` of any other kind damaged.
const tallyKey = ({ language, id }: Tally): string =>
  language === DEFAULT_LANGUAGE ? TALLY_PREFIX + id : `practice:${language}:${id}`;
const variantTallyKey = ({ kind, language, id }: VariantTally): string => `${kind}:${language}:${id}`;

/** The parts of a snapshot, by the key that carries each. */
export function splitIntoItems(snapshot: Snapshot): Map<string, Snapshot> {
  const { dailies, removals, tallies, settings, boards, variantTallies } = snapshot;
  const parts = new Map<string, Snapshot>();
  const partAt = (key: string): Snapshot => {
    const part = parts.get(key) ?? snapshotOf();
    parts.set(key, part);
    return part;
  };
  if (settings.size > 0) partAt(settingsSlot.key).settings = settings;
  for (const [id, tally] of tallies) partAt(tallyKey(tally)).tallies.set(id, tally);
  for (const [key, game] of dailies) partAt(quarterKey(game)).dailies.set(key, game);
  for (const [key, removal] of removals) partAt(quarterKey(removal)).removals.set(key, removal);
  for (const [key, game] of boards) partAt(monthKey(game)).boards.set(key, game);
  for (const [id, tally] of variantTallies) partAt(variantTallyKey(tally)).variantTallies.set(id, tally);
  return parts;
}

export function encodeItem(key: string, { content, unknown }: Item): unknown {
  const [quarter, month] = [quarterOf(key), monthOf(key)];
  if (quarter) {
    const removed = packRemovals(quarter, [...content.removals.values()]);
    return encode(periodFormat, { ...unknown, ...packPeriod(quarter, content.dailies.values()), removed });
  }
  if (month) return encode(periodFormat, { ...unknown, ...packPeriod(month, content.boards.values()) });
  const [[tally], [variantTally]] = [content.tallies.values(), content.variantTallies.values()];
  if (tally) return encode(tallyFormat, tally);
  if (variantTally) return encode(variantTallyFormat, variantTally);
  return encode(settingsSlot.format, { ...unknown, fields: Object.fromEntries(content.settings) });
}

function decodeAs<T extends object>(
  format: Format<T>,
  raw: unknown,
  toItem: (value: T) => Item | undefined,
): Decoded<Item> {
  const decoded = decode(format, raw);
  if (decoded.state !== 'ok') return decoded;
  const value = toItem(decoded.value);
  return value ? { state: 'ok', value } : { state: 'damaged' };
}

function decodeItem(key: string, raw: unknown): Decoded<Item> {
  const [quarter, month] = [quarterOf(key), monthOf(key)];
  if (quarter) {
    return decodeAs(periodFormat, raw, (packed) => {
      const [dailies, removals] = [unpackPeriod(quarter, packed), unpackRemovals(quarter, packed.removed)];
      const unknown = omit(packed, ['games', 'check', 'extra', 'removed']);
      return dailies && removals && { content: snapshotOf({ dailies, removals }), unknown };
    });
  }
  if (month) {
    return decodeAs(periodFormat, raw, (packed) => {
      const boards = unpackPeriod(month, packed);
      return (
        boards && { content: snapshotOf({ boards }), unknown: omit(packed, ['games', 'check', 'extra']) }
      );
    });
  }
  const [kind, code] = key.split(':');
  const isInOurLanguage = LANGUAGE_CODES.some((known) => known === code);
  if (key.startsWith(TALLY_PREFIX) || (kind === 'practice' && isInOurLanguage)) {
    return decodeAs(tallyFormat, raw, (tally) =>
      key === tallyKey(tally) ? { content: snapshotOf({ tallies: [tally] }), unknown: {} } : undefined,
    );
  }
  if (TALLY_KINDS.some((known) => known === kind) && isInOurLanguage) {
    return decodeAs(variantTallyFormat, raw, (tally) =>
      key === variantTallyKey(tally)
        ? { content: snapshotOf({ variantTallies: [tally] }), unknown: {} }
        : undefined,
    );
  }
  // Only a later version writes any other key.
  if (key !== settingsSlot.key) return { state: 'newer' };
  return decodeAs(settingsSlot.format, raw, ({ fields, ...unknown }) => ({
    content: snapshotOf({ settings: fields }),
    unknown,
  }));
}

export function decodeRemote(raw: Fields): Remote {
  const remote: Remote = { raw, items: new Map(), newer: [], damaged: [] };
  for (const [key, value] of Object.entries(raw)) {
    const decoded = decodeItem(key, value);
    if (decoded.state === 'ok') remote.items.set(key, decoded.value);
    else remote[decoded.state === 'newer' ? 'newer' : 'damaged'].push(key);
  }
  return remote;
}

export function contentOf({ items }: Remote): Snapshot {
  return mergeSnapshots(...[...items.values()].map((item) => item.content));
}
