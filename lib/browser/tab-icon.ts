/** Adds the tab's icon after the first paint. If it were in the HTML, fetching it would delay the board. */
export function showTabIcon(): void {
  document.head.append(Object.assign(document.createElement('link'), { rel: 'icon', href: '/icon/32.png' }));
}
