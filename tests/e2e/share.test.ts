import { expect, test } from 'vitest';
import { launch } from './support';
import { practiseOn } from './support/practice';

async function clipboardOf(player) {
  const devtools = await player.page.browser().target().createCDPSession();
  await devtools.send('Browser.grantPermissions', {
    permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'],
  });
  return () => player.page.evaluate(() => navigator.clipboard.readText());
}

test('a result is shared as squares in the player’s colours, words or a picture, or shown if the clipboard refuses', async () => {
  const player = await (await launch()).openNewTab();
  const clipboard = await clipboardOf(player);
  await practiseOn(player, 'plate');
  await player.guess('trail', 'plate');
  await player.act('share');
  await expect.poll(clipboard).toBe('Wordish practice 2/6\n\n🟨⬜🟩⬜🟨\n🟩🟩🟩🟩🟩');

  await player.openSettings('look');
  await player.click('input[value=dark]');
  await player.clickText('Colour-blind marks');
  await player.closeView();
  await player.act('share');
  await expect.poll(clipboard).toContain('🟦⬛🟧⬛🟦');

  await player.open('share-options');
  await player.click('input[value=words]');
  await player.clickText('Copy');
  await expect.poll(clipboard).toContain('Guess 1: 3rd correct; 1st and 5th in another place.');
  await player.click('input[value=picture]');
  await player.clickText('Copy');
  await expect
    .poll(() => player.page.evaluate(async () => (await navigator.clipboard.read())[0].types))
    .toEqual(['image/png']);
  await player.closeView();

  await player.page.evaluate(
    () => (navigator.clipboard.writeText = () => Promise.reject(new Error('denied'))),
  );
  await player.open('share');
  expect(await player.page.$eval('textarea', (box) => box.value)).toContain('Wordish practice 2/6');
  expect(await player.status()).toContain('refused the clipboard');
});
