import { expect, test } from 'vitest';
import { encodeChallenge } from '@/lib/game/challenge-code';
import { answerOn, launch, TODAY } from '../e2e/support';
import { violationsOn } from '../e2e/support/axe';
import { EXTENSION_BUILD, SITE } from './builds';
import { hostSite, tap, visit } from './support';

const sharedBy = (player) => () => player.page.evaluate(() => window.shared.at(-1)?.text);

async function challengeFrom(player, word) {
  await player.open('more');
  await player.act('challenge');
  await player.click('input[name=word]');
  await player.enter(word);
}

const messageOn = async ({ page }) => (await page.waitForSelector('textarea')).evaluate((box) => box.value);

test('a challenge made in the extension is won from its link on a phone, and the word reaches no server', async () => {
  const sender = await (await launch({ build: EXTENSION_BUILD })).openPopup();
  await challengeFrom(sender, 'wizard');
  const message = await messageOn(sender);
  expect(message).toBe(`Can you find my 6-letter word? ${SITE}#${encodeChallenge('wizard')}`);

  const host = await hostSite();
  const friend = await visit(await launch(), message.replace(SITE, host.address).split(' ').at(-1));
  expect(await friend.text('[data-welcome]')).toContain('Find the word in six tries.');
  expect(await violationsOn(friend)).toEqual([]);
  await tap(friend, 'lizard');
  await expect.poll(friend.marks).toEqual(['-GGGGG']);
  await friend.reload();
  await tap(friend, 'wizard');
  await expect.poll(friend.answer).toBe('wizard');
  await friend.page.waitForSelector('[data-key]', { hidden: true });
  await friend.act('share');
  await expect.poll(sharedBy(friend)).toBe(`Wordish challenge 2/6\n\n⬜🟩🟩🟩🟩🟩\n🟩🟩🟩🟩🟩🟩\n${SITE}`);
  expect(JSON.stringify(host.requests)).not.toMatch(/W1-|wizard/i);

  await friend.act('next');
  await expect.poll(() => friend.page.url()).toBe(host.address);
});

test.each(['chromium', 'firefox'])(
  'in %s a link to a name in German is played and reviewed',
  async (make) => {
    const host = await hostSite();
    const friend = await visit(
      await launch({ make }),
      `${host.address}?from=chat#${encodeChallenge('priya', 'de')}`,
    );
    expect(await friend.text('[data-unlisted]')).toContain('Not a dictionary word');
    await friend.guess('aoife', 'priya');
    await friend.open('review');
    await friend.page.waitForSelector('[data-review=done]');
  },
);

test('a damaged link says so and offers the daily, and a good one then opens in the same tab', async () => {
  const host = await hostSite();
  const session = await launch();
  const code = encodeChallenge('crane');
  for (const damaged of [code.slice(0, -1), code.replace('W1', 'W7'), 'W', '%E0%A4%A']) {
    const friend = await visit(session, `${host.address}#${damaged}`);
    expect(await friend.text('[data-link-problem]'), damaged).toContain('This challenge link is damaged.');
    await friend.page.close();
  }
  const friend = await visit(session, `${host.address}#${code.slice(0, 8)}`);
  await friend.clickText('Play the daily');
  expect(await friend.has('[data-link-problem]')).toBe(false);
  await friend.guess(answerOn(TODAY));
  await expect.poll(friend.answer).toBe(answerOn(TODAY));

  await friend.page.goto(`${host.address}#${code.toLowerCase().replaceAll('-', '%2D')}.`);
  await expect.poll(friend.rows).toEqual([]);
  await friend.guess('crane');
  await expect.poll(friend.answer).toBe('crane');
});

test('a phone sends a challenge and a picture through its share sheet', async () => {
  const player = await visit(await launch(), (await hostSite()).address);
  await challengeFrom(player, 'crane');
  await expect.poll(sharedBy(player)).toContain(`${SITE}#${encodeChallenge('crane')}`);
  await player.closeView();

  await player.guess(answerOn(TODAY));
  await player.open('share-options');
  await player.clickText('Picture');
  await player.click('dialog .primary');
  await expect.poll(() => player.page.evaluate(() => window.shared.at(-1).files?.[0].type)).toBe('image/png');
});
