/** In the page's own markup, the icon would be fetched while the board is being drawn. */
export function showTabIcon(): void {
  document.head.append(Object.assign(document.createElement('link'), { rel: 'icon', href: '/icon/32.png' }));
}
