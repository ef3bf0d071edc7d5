/* global chrome, document */
chrome.storage.local.get('letters').then(({ letters = 'cranemoist' }) => {
  const board = document.createElement('div');
  // The harness waits for both names.
  board.dataset.board = board.dataset.key = '';
  for (let index = 0; index < 30; index++) {
    const tile = board.appendChild(document.createElement('div'));
    tile.textContent = tile.dataset.tile = letters.charAt(index);
  }
  document.body.append(board);
});
