import { MAX_LENGTH, shorten } from './gloss';
import { readLabelLines } from './labels';
import { sensesOf, type Sense } from './wordnet';
import { parseWrittenMeanings, refuseUnused } from './written-meanings';

const OFFENSIVE_WORDING =
  /offensive (term|name|word)|derogat|disparag\w+ (term|name)|pejorative|\bslur\b|obscene|vulgar (slang|term)|\bsex|homosexual|prostitut|genital|intercourse|copulat|retarded|negro/i;

const byFirstWord = (name: string): Map<string, string[]> =>
  new Map(
    readLabelLines(name).map((line) => {
      const [word = '', ...rest] = line.split(' ');
      return [word, rest];
    }),
  );

const chosenSenses = byFirstWord('senses');
const irregularForms = byFirstWord('irregular-forms');
const writtenMeanings = parseWrittenMeanings(
  readLabelLines('written-meanings'),
  new Set(chosenSenses.keys()),
);

/** A friend's challenge can be any accepted word, so these are defined whether or not they are answers. */
export const IRREGULAR_FORMS = [...irregularForms.keys()];

const isShowable = (sense: Sense): boolean =>
  !sense.isName && !sense.isMarkedOffensive && !OFFENSIVE_WORDING.test(sense.gloss);

/** Ties, as among words never tagged, go to the part of speech with more senses, then to the lower number. */
function commonest(senses: Sense[]): Sense | undefined {
  const breadth = (sense: Sense): number =>
    senses.filter(({ partOfSpeech }) => partOfSpeech === sense.partOfSpeech).length;
  const number = (sense: Sense): number => Number(sense.id.slice(1));
  return senses.toSorted((a, b) => b.uses - a.uses || breadth(b) - breadth(a) || number(a) - number(b))[0];
}

function labelledMeaning(word: string, senses: Sense[], [id, ...words]: string[]): string {
  const sense = senses.find((candidate) => candidate.id === id);
  if (!sense)
    throw new Error(`The label for "${word}" names sense ${id}, which is missing or not fit to show.`);
  const meaning = words.join(' ') || shorten(sense.gloss);
  if (!meaning || meaning.length > MAX_LENGTH || (words.length > 0 && !sense.gloss.includes(meaning)))
    throw new Error(`The label for "${word}" needs a short excerpt of: ${sense.gloss}`);
  return `${sense.partOfSpeech}|${meaning}`;
}

/** WordNet's part of speech and meaning. `part` limits the senses to one part of speech. */
function meaningOf(word: string, part = ''): string | undefined {
  const senses = sensesOf(word).filter((sense) => isShowable(sense) && sense.id.startsWith(part));
  const label = chosenSenses.get(word);
  if (label?.[0]?.startsWith(part)) return labelledMeaning(word, senses, label);
  const sense = commonest(senses);
  const meaning = sense && shorten(sense.gloss);
  return meaning && `${sense.partOfSpeech}|${meaning}`;
}

/** A line of definitions.txt, as lib/words/definitions.ts reads it. */
export function definitionLine(word: string): string | undefined {
  const [base, part] = irregularForms.get(word) ?? [];
  // BORNE must not take the meaning written for the noun BEAR.
  const ofBase = base ? writtenMeanings.get(base) : undefined;
  const written = writtenMeanings.get(word) ?? (ofBase?.part === part ? ofBase : undefined);
  if (written) return [word, written.part, written.meaning, base ?? '', 'model'].join('|');
  const meaning = meaningOf(base ?? word, part);
  return meaning && [word, meaning, ...(base ? [base] : [])].join('|');
}

/** Throws if a meaning is written for a word that is neither in `defined` nor the base of a form. */
export function checkWrittenMeanings(defined: readonly string[]): void {
  const bases = [...irregularForms.values()].map(([base = '']) => base);
  refuseUnused(writtenMeanings.keys(), new Set([...defined, ...bases]));
}
