import { addDays, type Day } from '../game/calendar';
import { LANGUAGE_CODES, LANGUAGE_NAMES, type Language } from '../game/language';
import { BOARDS_RULES, CLASSIC, type Rules } from '../game/rules';
import { FIRST_DAY } from '../game/schedule';

interface Description {
  /** Of its record and its table. */
  name: string;
  language: Language;
  /** The date of its puzzle 0. */
  dayZero: Day;
  /** What it writes before the puzzle's number. */
  headings: string[];
  /** The `#` is all that tells it from another game. */
  needsMark?: boolean;
  /** Finds, in the address under a result, the name of a mode that is numbered apart. */
  otherModes?: RegExp;
  /** It is Wordish, whose results are compared among friends but never make a record. */
  isOwn?: boolean;
  rules?: Rules;
}

/** One daily in one language, whose shared results are read. */
export interface SharedGame extends Description {
  id: string;
  rules: Rules;
}

/** As much of a game as a page needs. */
export type NamedGame = Pick<SharedGame, 'id' | 'name' | 'language'>;

const WORDLE_DAY_ZERO: Day = '2021-06-19';

const described = (game: Description): SharedGame => ({
  rules: CLASSIC,
  ...game,
  id: game.language === 'en' ? game.name : `${game.name}:${game.language}`,
});

export const WORDLE = described({
  name: 'Wordle',
  language: 'en',
  dayZero: WORDLE_DAY_ZERO,
  headings: ['Wordle '],
});

const IN_OTHER_LANGUAGES: Description[] = [
  {
    name: 'Wordle (ES)',
    language: 'es',
    dayZero: '2022-01-06',
    headings: ['Wordle (ES) #', 'La palabra del día #'],
    otherModes: /\.com\/(tildes|ciencia)/,
  },
  { name: 'Le Mot', language: 'fr', dayZero: '2022-01-09', headings: ['Le Mot (@WordleFR) #'] },
  { name: 'Wördl', language: 'de', dayZero: WORDLE_DAY_ZERO, headings: ['Wördl '] },
  { name: 'Termo', language: 'pt', dayZero: '2022-01-02', headings: ['joguei term.ooo #', 'term.ooo #'] },
  // Where there are no flags, the flag's two letters show.
  { name: 'Parle', language: 'it', dayZero: '2022-01-03', headings: ['Par🇮🇹le n°', 'ParITle n°'] },
  { name: 'Woordle', language: 'nl', dayZero: WORDLE_DAY_ZERO, headings: ['Woordle '] },
];

const wordleGlobalIn = (language: Language): Description => ({
  name: 'Wordle Global',
  language,
  dayZero: WORDLE_DAY_ZERO,
  headings: [`Wordle ${LANGUAGE_NAMES[language]} #`],
  needsMark: true,
});

function wordishIn(language: Language): Description[] {
  const named = language === 'en' ? '' : ` ${LANGUAGE_NAMES[language]}`;
  return [CLASSIC, ...Object.values(BOARDS_RULES)].map((rules) => {
    const size = rules.boards > 1 ? ` ×${rules.boards}` : '';
    const headings = [`Wordish${named}${size} #`];
    return {
      name: `Wordish${size}`,
      language,
      dayZero: addDays(FIRST_DAY, -1),
      headings,
      isOwn: true,
      rules,
    };
  });
}

export const SHARED_GAMES: SharedGame[] = [
  WORDLE,
  ...[...IN_OTHER_LANGUAGES, ...LANGUAGE_CODES.map(wordleGlobalIn), ...LANGUAGE_CODES.flatMap(wordishIn)].map(
    described,
  ),
];
