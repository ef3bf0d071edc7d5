import { NATIVE_KEYBOARDS } from '../../../lib/input/keyboards';
import { finishedDaily } from './history';
import { answerOn, wordList } from './project';

/** Session options for a Chromium that is set to this language. */
export const browsingIn = (tag) => ({
  launch: { args: [`--accept-lang=${tag}`] },
});

/** A daily of any language, won at the third guess. */
export function dailyIn(language, date) {
  const answer = answerOn(date, language);
  return finishedDaily(date, 3, {
    language,
    answer,
    guesses: [...wordList('familiar', 5, language).slice(40, 42), answer],
  });
}

export async function chooseLanguage(player, language) {
  await player.open('more');
  await player.page.select('[name=language]', language);
  await player.closeView();
  await player.until(
    (letters) =>
      [...document.querySelectorAll('[data-key]')]
        .map(({ dataset }) => dataset.key)
        .join('')
        .replace(/enter|backspace/g, '') === letters,
    NATIVE_KEYBOARDS[language].join(''),
  );
}

const ALT_AND_CTRL = 3;

/** Presses the keys that print these letters on the language's own keyboard, in Chromium. */
export async function pressLetters(player, language, letters) {
  const devtools = await player.page.createCDPSession();
  for (const key of letters) {
    const plain = key === 'ł' ? 'l' : key.normalize('NFD')[0];
    const isAltGr = language === 'pl' && plain !== key;
    const code = /[a-z]/i.test(plain) ? `Key${plain.toUpperCase()}` : '';
    const press = { key, code, modifiers: isAltGr ? ALT_AND_CTRL : 0 };
    await devtools.send('Input.dispatchKeyEvent', { type: 'keyDown', text: key, ...press });
    await devtools.send('Input.dispatchKeyEvent', { type: 'keyUp', ...press });
  }
  await devtools.detach();
}
