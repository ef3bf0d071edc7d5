/* global chrome, document */
chrome.storage.local.get('letters').then(({ letters = 'cranemoist' }) => {
  const board = document.createElement('div');
  board.dataset.board = '';
  for (let index = 0; index < 30; index++) {
    const tile = board.appendChild(document.createElement('div'));
    tile.textContent = tile.dataset.tile = letters.charAt(index);
  }
  document.body.append(board);
});
