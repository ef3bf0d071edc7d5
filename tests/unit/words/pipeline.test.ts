import { describe, expect, it } from 'vitest';
import { expand } from '@/scripts/words/languages/hunspell';
import { parseLabels } from '@/scripts/words/languages/labels';
import { pickLists, spellingOf } from '@/scripts/words/languages/lists';
import { checkMeanings, definitionLine, parseMeanings } from '@/scripts/words/languages/meanings';
import { words } from './read';

const labelsOf = (files) => parseLabels('es', (name) => files[name] ?? '');

it('expands a Hunspell dictionary to its short words, less names and forbidden or incomplete ones', () => {
  const aff = [
    'NEEDAFFIX !',
    'FORBIDDENWORD %',
    'SFX S Y 1',
    'SFX S 0 s [^s]',
    'SFX V Y 1',
    'SFX V ando a/S .',
    'PFX R Y 1',
    'PFX R 0 re .',
  ];
  const dic = ['5', 'mirando/V', 'to/SR!', 'Ana/S', 'mes/S', 'tos/%'];
  expect([...expand(aff.join('\n'), dic.join('\n')).forms].sort()).toEqual(
    words('mes mira miras reto retos'),
  );
});

describe('labels', () => {
  it('are refused with every mistake at once', () => {
    const files = {
      'added-answers': 'árbol sol # not read\nplanta',
      sensitive: 'мешок',
    };
    expect(() => labelsOf(files)).toThrow(/added-answers.txt.*sol, planta\n.*sensitive.txt.*мешок/);
  });

  it('change the lists', () => {
    const entry = (spelling, rank) => [
      spelling,
      { spelling, rank, isBase: true, isCandidate: true, standing: 0 },
    ];
    const vocabulary = {
      entries: new Map(words('perro pedro zorra burro xxxxx tonto').map(entry)),
      profanities: new Set(['zorra', 'burro']),
      frequencies: { rank: () => Infinity },
    };
    const labels = labelsOf({
      'added-answers': 'árbol',
      'added-guesses': 'tuits',
      'excluded-answers': 'Pedro tonto',
      'excluded-guesses': 'xxxxx',
      harmless: 'burro',
      unfamiliar: 'pedro',
    });
    expect(pickLists(vocabulary, labels, [])).toEqual({
      guesses: words('perro pedro zorra burro tonto tuits arbol'),
      answers: words('perro burro arbol'),
      familiar: ['tonto'],
      lookalikes: words('pedro zorra tonto'),
      sensitive: ['zorra'],
    });
    expect(spellingOf('arbol', vocabulary, labels)).toBe('árbol');
  });
});

describe('meanings', () => {
  const STAIN = 'tache|n|marque sale|stain|wikdict';
  const TASK = 'tâche|n|travail à faire|task';
  const parse = (lines) => parseMeanings('fr', ['# a comment', ...lines].join('\n'));
  const check = (lines, dealt = 'tache') => checkMeanings('fr', parse(lines), new Set(words(dealt)));

  it('of a homograph make one line, which starts with the word as it is played', () => {
    expect(definitionLine('tache', parse([TASK, STAIN]).get('tache'))).toBe(
      'tache|n|travail à faire||model|tâche|task|n|marque sale||||stain',
    );
  });

  it('may have 70 characters, and a gloss 32', () => {
    expect(() => check([STAIN, `tâche|n|${'é'.repeat(70)}|${'x'.repeat(32)}`])).not.toThrow();
  });

  it.each([
    [[`tache|n|${'x'.repeat(71)}|stain`], '"tache" has a meaning of 71 characters'],
    [[`tache|n|marque sale|${'x'.repeat(33)}`], '"tache" has a gloss of 33 characters'],
    [['tache|nom|marque sale|stain'], '"tache" has the unknown part of speech "nom"'],
    [['tache|n|marque sale'], '"tache" is not written as spelling|part of speech|meaning|English gloss'],
    [['tache|n|marque|sale|stain'], '"tache" has "stain" after its gloss'],
    [[STAIN, STAIN], '"tache" is listed twice'],
    [[STAIN, TASK, 'taché|a|sali|stained'], '"taché" is over the limit of 2 spellings'],
    [[STAIN, 'taches|n|marques sales|stains'], '"taches" is not an answer or a daily word'],
  ])('are refused for %j', (lines, message) => {
    expect(() => check(lines)).toThrow(`scripts/words/fr/meanings.txt: ${message}`);
  });

  it('are refused with every mistake at once, and each answer that has none', () => {
    expect(() => check([STAIN, STAIN], 'tache coeur arbre')).toThrow(
      /twice.\n.*add a line.* for coeur, arbre/,
    );
  });
});
