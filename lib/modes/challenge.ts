import * as v from 'valibot';
import type { Game } from '../game/game';
import { DAILY_LENGTH } from '../game/language';
import { CLASSIC } from '../game/rules';
import { gameFields, gameFormat } from '../storage/history/games';
import type { Slot } from '../storage/transaction';
import { text } from '../text/catalogue';
import type { Mode } from './mode';

/** Its `id` is the challenge code. */
const shape = v.looseObject({ ...gameFields, kind: v.literal('challenge'), id: v.string() });

const challengeSlot: Slot<Game> = { key: 'challenge', format: gameFormat(shape, CLASSIC) };

export const challenge: Mode = {
  ...CLASSIC,
  // The friend's word decides the language and the length.
  puzzle: ({ language }) => ({ kind: 'challenge', language, length: DAILY_LENGTH }),
  slot: () => challengeSlot,

  name: () => text.modes.challenge.name,
  statsNote: () => text.modes.challenge.notCounted,
  sharedName: (_, name) => text.modes.challenge.shared({ name }),
};
