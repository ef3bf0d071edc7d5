import { describe, expect, it } from 'vitest';
import { expand } from '@/scripts/words/languages/hunspell';
import { parseLabels } from '@/scripts/words/languages/labels';
import { pickLists, spellingOf } from '@/scripts/words/languages/lists';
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
      senses: 'perro two',
    };
    expect(() => labelsOf(files)).toThrow(
      /added-answers.txt.*sol, planta\n.*sensitive.txt.*мешок\n.*senses.txt.*perro two/,
    );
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
