import { isUnderWay } from '@/lib/game/game';
import { dailyPuzzle } from '@/lib/game/puzzle';
import { draftsSlot } from '@/lib/storage/drafts';
import { challengeSlot, gameSlot } from '@/lib/storage/games';
import { openingPuzzles } from '@/lib/storage/keys';
import { placeSlot } from '@/lib/storage/place';
import { damageNoticeSlot, syncFullNoticeSlot } from '@/lib/storage/record';
import { settingsSlot } from '@/lib/storage/settings';
import { useClock } from './clock';
import { useDrafts } from './drafts';
import { useGame } from './game';
import { useSettings } from './settings';
import { useStored } from './stored';
import { useTyping } from './typing';

/** A page opens on the daily, unless the player was in the middle of another board earlier today. */
async function resumePlace(): Promise<void> {
  const [stored, game] = [useStored(), useGame()];
  const place = stored.get(placeSlot);
  if (place?.chosenOn !== useClock().today) return;
  if (place.date) await stored.track([gameSlot(dailyPuzzle(place.date))]);
  game.show(place);
  const isBegun =
    isUnderWay(game.current) || place.mode === 'challenge' || useDrafts().of(game.board)?.letters;
  if (game.over || !isBegun) game.show({ mode: 'daily' });
}

/** Reads what the first frame needs, in one call to storage, and starts following it. */
export async function openStores(): Promise<void> {
  const [stored, game] = [useStored(), useGame()];
  // It must be listening before the read, to hear of drafts from a newer version.
  useDrafts();
  await stored.track([
    settingsSlot,
    placeSlot,
    draftsSlot,
    damageNoticeSlot,
    syncFullNoticeSlot,
    challengeSlot,
    ...openingPuzzles(useClock().today).map(gameSlot),
  ]);
  await resumePlace();
  useSettings().driveLook();
  game.follow();
  useTyping().replayWaitingKeys();
}
