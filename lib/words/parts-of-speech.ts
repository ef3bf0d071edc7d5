/** The parts of speech, by their code in definitions.txt. The four one-letter codes come from WordNet. */
export const PARTS_OF_SPEECH = {
  n: 'noun',
  v: 'verb',
  a: 'adjective',
  r: 'adverb',
  pron: 'pronoun',
  prep: 'preposition',
  conj: 'conjunction',
  det: 'determiner',
  num: 'numeral',
  interj: 'interjection',
} as const;

export type PartCode = keyof typeof PARTS_OF_SPEECH;
export type PartOfSpeech = (typeof PARTS_OF_SPEECH)[PartCode];

export const isPartCode = (code: string): code is PartCode => Object.hasOwn(PARTS_OF_SPEECH, code);
