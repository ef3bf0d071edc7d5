/** Text that spills from the box that holds it or from the page, and rows of buttons that a long name has broken. */
export function overflowing() {
  const root = document.querySelector('dialog') ?? document.body;
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const found = [];
  while (texts.nextNode()) {
    const node = texts.currentNode;
    let box = node.parentElement;
    if (
      !node.data.trim() ||
      box.closest('.unseen, .summary, option, textarea, svg') ||
      !box.checkVisibility()
    )
      continue;
    const range = document.createRange();
    range.selectNode(node);
    const { left, right, bottom } = range.getBoundingClientRect();
    for (let scrolls = false; box !== document.body; box = box.parentElement) {
      const edges = box.getBoundingClientRect();
      const { display, overflowY } = getComputedStyle(box);
      if (/^(inline|contents)$/.test(display)) continue;
      if (overflowY === 'auto') scrolls = true;
      if (!scrolls && overflowY !== 'visible' && bottom > edges.bottom + 1)
        found.push(`cut off: ${node.data}`);
      if (left < edges.left - 1 || right > edges.right + 1) found.push(node.data);
    }
  }
  for (const line of root.querySelectorAll('.bar:has(.modes), .modes, nav, .actions, .choices')) {
    const boxes = [...line.children]
      .filter((part) => !part.matches('.status'))
      .map((part) => part.getBoundingClientRect());
    if (boxes.some(({ top }) => top > boxes[0].bottom)) found.push(`in two lines: ${line.innerText}`);
  }
  const page = document.querySelector('#app');
  if (page.scrollHeight > page.clientHeight + 1) found.push('the page scrolls');
  return [...new Set(found)];
}
