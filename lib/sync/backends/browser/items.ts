import { omit } from 'es-toolkit';
import * as v from 'valibot';
import { languageOf } from '../../../game/language';
import type { Tally } from '../../../game/tally';
import { migrateItem, migrateSettingsItem } from '../../../migrations/sync-items';
import { countsInOf } from '../../../modes';
import { recordEntrySchema, restartEntrySchema, settingFieldsSchema } from '../../../storage/entry-schemas';
import { tallyFormat } from '../../../storage/history/formats';
import { decode, encode, type Decoded, type Format } from '../../../storage/transaction';
import type { Fields } from '../../merge/json';
import { mergeSnapshots, snapshotOf, type Snapshot } from '../../merge/snapshot';
import { packPeriod, periodSchema, unpackPeriod } from './period';
import { parsePeriodKey, periodKey } from './periods';

/** What one key of browser sync holds: a period's dailies, the settings, or one tally, record or restart entry. */
export interface SyncItem {
  content: Snapshot;
  /** Fields of the item itself that a later version added. */
  unknown: Fields;
}

/** Everything in browser sync, as it is stored and as it was read. */
export interface SyncStorage {
  raw: Fields;
  items: Map<string, SyncItem>;
  /** The keys of items that a newer version wrote. */
  newer: string[];
  /** The keys of items that cannot be read. */
  damaged: string[];
}

const SETTINGS_KEY = 'settings';
const formatOf = <T extends object>(schema: v.GenericSchema<unknown, T>): Format<T> => ({
  version: 2,
  schema,
});
const settingsSchema = v.looseObject({ fields: settingFieldsSchema });
const anyFormat = formatOf<object>(v.looseObject({}));

const tallyKey = ({ kind, language, id }: Tally): string => `${kind}:${language}:${id}`;

function isTallyKey(key: string): boolean {
  const [prefix, code] = key.split(':');
  return prefix === 'tally' || (countsInOf(prefix) === 'tallies' && languageOf(code) !== undefined);
}

/**
 * Divides a snapshot among the keys of browser sync. An item that is there already keeps its key, even one that is no
 * longer given out, since a full quota has no room for it under two.
 */
export function splitIntoItems(snapshot: Snapshot, remote: SyncStorage): Map<string, Snapshot> {
  const parts = new Map([...remote.items.keys()].map((key) => [key, snapshotOf()]));
  const contentAt = (key: string): Snapshot => {
    const part = parts.get(key) ?? snapshotOf();
    parts.set(key, part);
    return part;
  };
  const foundKeys = Map.groupBy(
    remote.items.keys(),
    (key) => remote.items.get(key)?.content.tallies.keys().next().value,
  );
  if (snapshot.settings.size > 0) contentAt(SETTINGS_KEY).settings = snapshot.settings;
  for (const [key, entry] of snapshot.restarts) contentAt(key).restarts.set(key, entry);
  for (const [key, entry] of snapshot.records) contentAt(key).records.set(key, entry);
  for (const [key, tally] of snapshot.tallies)
    for (const itemKey of foundKeys.get(key) ?? [tallyKey(tally)]) contentAt(itemKey).tallies.set(key, tally);
  for (const [key, game] of snapshot.dailies) contentAt(periodKey(game)).dailies.set(key, game);
  for (const [key, removal] of snapshot.removals) contentAt(periodKey(removal)).removals.set(key, removal);
  return parts;
}

export function encodeItem(key: string, { content, unknown }: SyncItem): unknown {
  const period = parsePeriodKey(key);
  if (period) return encode(anyFormat, { ...unknown, ...packPeriod(period, content) });
  const [entry] = [...content.tallies.values(), ...content.records.values(), ...content.restarts.values()];
  return encode(anyFormat, entry ?? { ...unknown, fields: Object.fromEntries(content.settings) });
}

function decodeAs<T extends object>(
  schema: v.GenericSchema<unknown, T>,
  raw: unknown,
  contentIn: (value: T) => Snapshot | undefined,
  knownFields?: string[],
): Decoded<SyncItem> {
  const decoded = decode(formatOf(schema), raw);
  if (decoded.state !== 'ok') return decoded;
  const content = contentIn(decoded.value);
  const unknown = knownFields ? omit(decoded.value as Fields, knownFields) : {};
  return content ? { state: 'ok', value: { content, unknown } } : { state: 'damaged' };
}

function decodeItem(key: string, raw: unknown): Decoded<SyncItem> {
  const period = parsePeriodKey(key);
  if (period)
    return decodeAs(periodSchema, raw, (packed) => unpackPeriod(period, packed), [
      'games',
      'check',
      'extra',
      'removed',
    ]);
  if (key === SETTINGS_KEY)
    return decodeAs(settingsSchema, raw, ({ fields }) => snapshotOf({ settings: fields }), ['fields']);
  if (isTallyKey(key))
    return decodeAs(tallyFormat.schema, raw, (tally) =>
      key.endsWith(`:${tally.id}`) ? snapshotOf({ tallies: [tally] }) : undefined,
    );
  const ifUnderOwnKey = (content: Snapshot): Snapshot | undefined =>
    content.records.has(key) || content.restarts.has(key) ? content : undefined;
  if (key.startsWith('record:'))
    return decodeAs(recordEntrySchema, raw, (entry) => ifUnderOwnKey(snapshotOf({ records: [entry] })));
  if (key.startsWith('restart:'))
    return decodeAs(restartEntrySchema, raw, (entry) => ifUnderOwnKey(snapshotOf({ restarts: [entry] })));
  // Only a later version writes any other key.
  return { state: 'newer' };
}

export function contentOf({ items }: SyncStorage): Snapshot {
  return mergeSnapshots(...[...items.values()].map((item) => item.content));
}

/** Reads browser sync, whatever mixture of format versions it holds. */
export function decodeSyncStorage(raw: Fields): SyncStorage {
  const remote: SyncStorage = { raw, items: new Map(), newer: [], damaged: [] };
  function add(key: string, values: unknown[]): void {
    const decoded = values.map((value) => decodeItem(key, value));
    const failure = decoded.find(({ state }) => state !== 'ok');
    if (failure) return void remote[failure.state === 'newer' ? 'newer' : 'damaged'].push(key);
    const items = [remote.items.get(key), ...decoded.map(({ value }) => value)].filter(
      (item) => item !== undefined,
    );
    const content = mergeSnapshots(...items.map((item) => item.content));
    remote.items.set(key, { content, unknown: items[0]?.unknown ?? {} });
  }

  for (const [key, value] of Object.entries(omit(raw, [SETTINGS_KEY]))) add(key, migrateItem(value));
  if (!(SETTINGS_KEY in raw)) return remote;
  const { dailies, tallies } = contentOf(remote);
  for (const [key, value] of migrateSettingsItem(raw[SETTINGS_KEY], [
    ...dailies.values(),
    ...tallies.values(),
  ]))
    add(key, [value]);
  return remote;
}
