import type { Shortcut } from '../input/keys';

export const helpText = {
  title: 'How to play',
  rules:
    'Find the word in six tries. Type a word and press Enter: each tile then tells you something about its letter.',
  examples: [
    { word: 'plant', answer: 'prize', says: 'A coloured square: P is in the word, in this very place.' },
    { word: 'mouse', answer: 'until', says: 'A circle: U is in the word, but in another place.' },
    { word: 'chair', answer: 'money', says: 'A plain square: the letter is not in the word at all.' },
    {
      word: 'sheep',
      answer: 'steal',
      says: 'A repeated letter: the word has just one E, so the second stays plain.',
    },
  ],
  ways: 'Ways to play',
  waysNote: 'The last four are under More ways to play, the button with three dots.',
  waysList: [
    [
      'Daily',
      'One word a day, the same for everyone. Begin it on its day and finish by the end of the next to keep your streak.',
    ],
    ['Practice', 'As many words as you like, with statistics of their own. The bulb gives a hint.'],
    [
      'Hard',
      'Correct letters stay in place, and revealed letters must be used. In Ultra hard, each guess must fit every clue.',
    ],
    ['Word length', 'Practise with 4 to 7 letters.'],
    ['Archive', 'Open any past day. A late game neither mends nor breaks a streak.'],
    ['Challenge', 'Send a friend a word as a code, or paste theirs. It counts in no statistics.'],
  ],
  after: 'After a game',
  afterList: [
    ['Meaning', 'The result gives a short definition of the word, from WordNet.'],
    ['Share', 'Copies your result with no letters in it: as squares, in words or as a picture.'],
    ['Review', 'The coach rates each guess for skill and luck, and plays the same word.'],
    ['Statistics', 'Your streak, average, trend and usual openers.'],
  ],
  keys: 'Keyboard shortcuts',
  keysOff: 'The one-key shortcuts are switched off in Settings.',
  shortcuts: {
    help: 'How to play',
    stats: 'Statistics',
    'new-game': 'New practice game',
    summary: 'What is known so far',
  } satisfies Record<Shortcut, string>,
  escape: ['Esc', 'Close a view'],
  arrows: ['Arrows', 'Move on the on-screen keyboard'],
};
