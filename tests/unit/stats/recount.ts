// The figures as docs/manual/streaks.md words them, counted from a diary of what was done. It shares no code with lib/stats.

const DAY_MS = 86_400_000;
export const dayAt = (time) => Math.floor(time / DAY_MS);
export const dateOf = (day) => new Date(day * DAY_MS).toISOString().slice(0, 10);
const total = (numbers) => numbers.reduce((sum, value) => sum + value, 0);

function counted(scores, rows) {
  const distribution = Array.from(
    { length: rows },
    (_, row) => scores.filter((one) => one === row + 1).length,
  );
  return { played: scores.length, distribution };
}

function runThrough(day, isWon) {
  if (!isWon(day)) return 0;
  let length = 1;
  for (let before = day - 1; isWon(before); before--) length++;
  for (let after = day + 1; isWon(after); after++) length++;
  return length;
}

/** A game's `score` is its guesses, or 0 for a loss. Its times are by the clock that it was played under. */
export function recountDailies(games, records, restart, rows, today) {
  const own = games.filter(
    (game) =>
      game.endedAt !== undefined &&
      dayAt(game.endedAt) <= game.day + 3 &&
      game.day <= today + 2 &&
      !restart?.before.has(game),
  );
  const brought = records.filter((record) => !restart?.before.has(record));
  const scores = new Map(own.map(({ day, score }) => [day, score]));
  const daysElsewhere = brought.flatMap(({ lastDay, streak }) =>
    Array.from({ length: streak }, (_, back) => lastDay - back),
  );
  const lostOnTheDay = own
    .filter(
      ({ day, score, startedAt, endedAt }) =>
        score === 0 && dayAt(startedAt) === day && dayAt(endedAt) === day,
    )
    .map(({ day }) => day);
  const isWon = (day) => scores.get(day) > 0 || (daysElsewhere.includes(day) && !lostOnTheDay.includes(day));
  const isOver = (day) => games.some((game) => game.day === day && game.endedAt !== undefined);
  const missedSince = (day) =>
    [today - 3, today - 2, today - 1].filter((later) => later > day && !isWon(later));
  const alive = [today - 4, today - 3, today - 2, today - 1, today].filter(
    (day) => scores.get(today) !== 0 && isWon(day) && !missedSince(day).some(isOver),
  );
  const offered = alive.find((day) => runThrough(day, isWon) >= 2);
  const runs = [...scores.keys(), ...daysElsewhere].map((day) => runThrough(day, isWon));
  const { played, distribution } = counted([...scores.values()], rows);
  return {
    played: played + total(brought.map(({ wins, losses }) => total(wins) + losses)),
    distribution: distribution.map((count, row) => count + total(brought.map(({ wins }) => wins[row]))),
    currentStreak: Math.max(0, ...alive.map((day) => runThrough(day, isWon))),
    missedDays: missedSince(offered ?? today).map(dateOf),
    maxStreak: Math.max(0, ...runs, ...brought.map(({ maxStreak }) => maxStreak)),
  };
}

/** The games are in the order of play. */
export function recountTallied(games, restart, rows) {
  const scores = games.filter((game) => !restart?.before.has(game)).map(({ score }) => Math.min(score, rows));
  const runs = scores
    .map((score) => (score > 0 ? 'w' : ' '))
    .join('')
    .split(' ')
    .map((run) => run.length);
  return { ...counted(scores, rows), currentStreak: runs.at(-1), maxStreak: Math.max(...runs) };
}
