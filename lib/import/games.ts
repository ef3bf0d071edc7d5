import { addDays, type Day } from '../game/calendar';
import { LANGUAGE_CODES, LANGUAGE_NAMES, type Language } from '../game/language';
import { BOARDS_RULES, CLASSIC, type Rules } from '../game/rules';
import { FIRST_DAY } from '../game/schedule';

interface Description {
  /** The name that its record and its friends' table get. */
  name: string;
  language: Language;
  /** The date of its puzzle 0. */
  dayZero: Day;
  /** What it writes before the puzzle's number. */
  headings: string[];
  /** Whether the `#` or `n°` is required, because a heading without it is numbered from another day. */
  needsMark?: boolean;
  /** Matches the link under a result from another mode of the game, which has its own puzzle numbers. */
  otherModes?: RegExp;
  /** Whether it is Wordish itself, whose results are compared among friends but never make a record. */
  isOwn?: boolean;
  rules?: Rules;
}

/** A daily game in one language, whose shared results can be read. */
export interface SharedGame extends Description {
  id: string;
  rules: Rules;
}

export const WORDLE_DAY_ZERO: Day = '2021-06-19';

const OTHER_GAMES: Description[] = [
  { name: 'Wordle', language: 'en', dayZero: WORDLE_DAY_ZERO, headings: ['Wordle '] },
  {
    name: 'Wordle (ES)',
    language: 'es',
    dayZero: '2022-01-06',
    headings: ['Wordle (ES) #', 'La palabra del día #'],
    needsMark: true,
    otherModes: /\.com\/(tildes|ciencia)/,
  },
  { name: 'Le Mot', language: 'fr', dayZero: '2022-01-09', headings: ['Le Mot (@WordleFR) #'] },
  { name: 'Wördl', language: 'de', dayZero: WORDLE_DAY_ZERO, headings: ['Wördl '] },
  { name: 'Termo', language: 'pt', dayZero: '2022-01-02', headings: ['joguei term.ooo #', 'term.ooo #'] },
  // Windows has no flag emoji, and shows the two letters instead.
  {
    name: 'Parle',
    language: 'it',
    dayZero: '2022-01-03',
    headings: ['Par🇮🇹le n°', 'ParITle n°'],
    needsMark: true,
  },
  { name: 'Woordle', language: 'nl', dayZero: WORDLE_DAY_ZERO, headings: ['Woordle '] },
];

const wordleGlobalIn = (language: Language): Description => ({
  name: 'Wordle Global',
  language,
  dayZero: WORDLE_DAY_ZERO,
  headings: [`Wordle ${language === 'pl' ? 'język polski' : LANGUAGE_NAMES[language]} #`],
  needsMark: true,
  otherModes: /wordle\.global\/[a-z]+\/([a-z]+)/,
});

function wordishIn(language: Language): Description[] {
  const named = language === 'en' ? '' : ` ${LANGUAGE_NAMES[language]}`;
  const dayZero = addDays(FIRST_DAY, -1);
  return [CLASSIC, ...Object.values(BOARDS_RULES)].map((rules) => {
    const size = rules.boards > 1 ? ` ×${rules.boards}` : '';
    const headings = [`Wordish${named}${size} #`];
    return { name: `Wordish${size}`, language, dayZero, headings, isOwn: true, rules };
  });
}

export const SHARED_GAMES = [
  ...OTHER_GAMES,
  ...LANGUAGE_CODES.map(wordleGlobalIn),
  ...LANGUAGE_CODES.flatMap(wordishIn),
].map((game): SharedGame => {
  const id = game.language === 'en' ? game.name : `${game.name}:${game.language}`;
  return { rules: CLASSIC, ...game, id };
});
