import { ALPHABETS, toTileLetters, upperCaseIn } from '../game/alphabets';
import type { Language } from '../game/language';
import { answerKindOf, RULES, type WordRule } from '../words/rules';
import { text } from './catalogue';
import { listOf } from './phrases';

function ruleText(rule: WordRule, language: Language): string {
  const words = text.help.wordRules;
  const onTiles = (spelling: string): string => upperCaseIn(language, toTileLetters(language, spelling));
  if (rule.is === 'own-letters') {
    const own = [...ALPHABETS[language]].filter((letter) => !ALPHABETS.en.includes(letter));
    // The letters stay in lower case, because the capital of Turkish ı looks like a plain I. No-break spaces hold them
    // on one line.
    return words.ownLetters({ letters: own.join('\u00a0'), count: own.length });
  }
  if (rule.is === 'only-guesses') return words.onlyGuesses({ words: listOf(rule.words.map(onTiles)) });
  const example = { spelling: rule.example, played: onTiles(rule.example) };
  if (rule.is === 'accents') return words.accents(example);
  if (rule.is === 'answers') return words.answers({ kind: answerKindOf(language), example: example.played });
  const typing = { ...example, letter: rule.letter, as: onTiles(rule.letter) };
  return typing.as.length > 1 ? words.twoTiles(typing) : words.typedAs(typing);
}

/** What is special about a language's words, in the interface's language. */
export const rulesText = (language: Language): string[] =>
  RULES[language].map((rule) => ruleText(rule, language));

/** Only the first rule, for the popup's welcome. Formatting the others would slow its opening. */
export const firstRuleText = (language: Language): string => ruleText(RULES[language][0], language);
