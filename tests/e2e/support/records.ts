export async function openImport(player) {
  await player.open('stats');
  await player.act('import');
  await player.page.waitForSelector('[name=record]');
}

export async function paste(player, text) {
  const box = await player.page.waitForSelector('[name=record]');
  await box.evaluate(
    (field, value) => Object.assign(field, { value }).dispatchEvent(new Event('input')),
    text,
  );
}

export async function confirm(player) {
  await player.act('confirm');
  await player.page.waitForSelector('[data-outcome]');
}

/** Played, win %, current streak and max streak. */
export async function figuresShown(player, within = 'dialog') {
  return (await player.text(`${within} dl [data-stat]`)).split(' ').map(Number);
}
