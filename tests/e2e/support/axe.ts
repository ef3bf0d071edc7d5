import axe from 'axe-core';

export async function violationsOn(player) {
  if (!(await player.page.evaluate(() => 'axe' in window))) await player.page.evaluate(axe.source);
  return player.page.evaluate(async () => {
    const options = { resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } };
    const { violations } = await window.axe.run(options);
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
  });
}
