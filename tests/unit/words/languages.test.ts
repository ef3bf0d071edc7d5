import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { ALPHABETS, toTileLetters } from '@/lib/game/alphabets';
import { multiBoardAnswersOn } from '@/lib/game/boards-schedule';
import { addDays } from '@/lib/game/calendar';
import { LANGUAGE_CODES } from '@/lib/game/language';
import { BOARDS_KINDS } from '@/lib/game/rules';
import { loadMeaning } from '@/lib/words/definitions';
import { readPublic } from './read';

const listOf = (language, name) => readPublic(`words/${language}/5/${name}.txt`).split('\n').slice(0, -1);

/** Everyday words that a source lacked or that are inflected, and then words that must never be an answer. */
const SAMPLES = {
  es: ['niños dimos comía hazlo', 'niños comía maría pedro'],
  fr: ['avons étais belle cœur', 'avons étais paris marie'],
  de: ['sauce siehe gehst bäume', 'gehst bäume peter maria'],
  pt: ['fomos ações falei tavam', 'fomos ações paulo maria'],
  it: ['abbia farlo dammi zebre', 'abbia farlo marco maria'],
  nl: ['loopt autos bomen wijze', 'loopt autos peter maria'],
  pl: ['jadła kotem łóżka idzie', 'jadła kotem idzie marek'],
  sv: ['bilen köpte smsar huset', 'bilen huset peter maria'],
  tr: ['geldi evler kâğıt ışığı', 'geldi evler ahmet ışığı'],
  ru: ['книги пошёл стола белый', 'книги пошёл белый мария'],
};

/** Animals, plants, foods, clothes, medicine, sport and loans, which spelling dictionaries often lack. */
const LABELLED = {
  es: 'koala mamba okapi yucca aioli hijab stent kendo flyer',
  fr: 'corgi hosta döner burka ebola asana slime',
  de: 'Mamba Zebus Thuja Gyoza Pareo Polio Ippon Expat',
  pt: 'husky henna pinot hijab stent padel slime',
  it: 'pareo parei polio mamba cince agavi halal kendo inbox',
  nl: 'lemur aloës tofus hijab femur yogas admin',
  pl: 'shiba kudzu kofta nikab doula padla kłuje',
  sv: 'husky yucca gyoza parka stent asana slime',
  tr: 'koala fikus labne jeans ebola kendo vazom',
  ru: 'бигль годжи айоли парео эбола зумбу ланчи',
};

describe.each(LANGUAGE_CODES.slice(1))('%s', (language) => {
  const [guesses, answers] = ['guesses', 'answers'].map((name) => new Set(listOf(language, name)));
  const folded = (words) => toTileLetters(language, words).split(' ');

  it('lists five played letters to a line, each word once and accepted', () => {
    const shape = new RegExp(`^[${ALPHABETS[language]}]{5}$`);
    for (const name of ['guesses', 'answers', 'daily', 'familiar', 'lookalikes', 'sensitive']) {
      const list = listOf(language, name);
      expect(list.filter((word) => !shape.test(word) || !guesses.has(word))).toEqual([]);
      expect(new Set(list).size).toBe(list.length);
    }
  });

  it('has two years of dailies, none of them sensitive', () => {
    const daily = listOf(language, 'daily');
    expect(Math.min(daily.length, answers.size)).toBeGreaterThanOrEqual(730);
    expect(listOf(language, 'sensitive').filter((word) => answers.has(word) || daily.includes(word))).toEqual(
      [],
    );
  });

  it('accepts every form, and deals no form or name', () => {
    const [accepted, neverDealt] = SAMPLES[language].map(folded);
    expect(accepted.filter((word) => !guesses.has(word))).toEqual([]);
    expect(neverDealt.filter((word) => answers.has(word))).toEqual([]);
  });

  it('accepts the words of everyday fields that its sources lack', () => {
    expect(folded(LABELLED[language]).filter((word) => !guesses.has(word))).toEqual([]);
  });

  it('gives each answer and daily word a meaning and a gloss, under a spelling that folds back to it', async () => {
    const dealt = [...new Set([...answers, ...listOf(language, 'daily')])].sort();
    expect(listOf(language, 'definitions').map((line) => line.split('|')[0])).toEqual(dealt);
    const isFaulty = ({ word, definitions }) =>
      definitions.length === 0 ||
      definitions.some(({ gloss, spelling = word }) => !gloss || toTileLetters(language, spelling) !== word);
    const meanings = await Promise.all(dealt.map((word) => loadMeaning(language, word)));
    expect(meanings.filter(isFaulty)).toEqual([]);
  });
});

it.each([
  ['es', 'arbol', ['árbol']],
  ['fr', 'coeur', ['cœur']],
  ['fr', 'tache', ['tache', 'tâche']],
  ['de', 'gruss', ['Gruß']],
  ['ru', 'актер', ['актёр']],
])('in %s, %s is spelt %j', async (language, word, spellings) => {
  const { definitions } = await loadMeaning(language, word);
  expect(definitions.map(({ spelling = word }) => spelling).sort()).toEqual(spellings);
});

// A new hash would mean new words for dates that players have already played and shared.
it('no date’s words ever change, on one board or several', () => {
  const hashOf = (words) => createHash('sha256').update(words.join()).digest('hex').slice(0, 16);
  const days = Array.from({ length: 24 }, (_, index) => addDays('2026-01-01', index * 173 - 200));
  const hashes = LANGUAGE_CODES.map((language) => {
    const daily = listOf(language, 'daily');
    const boards = days.flatMap((day) =>
      BOARDS_KINDS.flatMap((kind) => multiBoardAnswersOn(kind, day, daily)),
    );
    return `${language} ${hashOf(daily)} ${hashOf(boards)}`;
  });
  expect(hashes).toMatchInlineSnapshot(`
    [
      "en 34bc51179d853fde eb48c95fac76206c",
      "es ef8fc3190cf1acab 4cefd0f3391e6fa8",
      "fr 3c46f989d96a257c 6e5ec158fc78b775",
      "de 2271b68e377e6aa6 e9082acd205fa093",
      "pt 1ac687914b4cf65b b38a08b38aa96286",
      "it f6a2539516c89f5a 55834286d4d38171",
      "nl 412a512cc329cccb cb36481bf39a6a68",
      "pl 088b9b446896ac30 f99eae55e2bbca99",
      "sv 1851e832151968e4 88682cfaebe961cd",
      "tr 6a93d64e51f81d64 b3d526a70f8e529a",
      "ru 50e7706f6b6ee7ff aa188e582ce69465",
    ]
  `);
});
