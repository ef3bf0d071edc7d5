const LIVE = '[role=status], [aria-live]';
const LIFETIME_MS = 2000;

function elementsIn({ target, addedNodes }: MutationRecord): (Element | null)[] {
  const around = (target instanceof Element ? target : target.parentElement)?.closest(LIVE) ?? null;
  return target instanceof Text || addedNodes.length > 0 ? [around] : [];
}

/** The text that a screen reader would find. */
function textIn(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof HTMLElement) || node.ariaHidden === 'true') return '';
  return [...node.childNodes].map(textIn).join('') + (getComputedStyle(node).display === 'inline' ? '' : ' ');
}

/**
 * Orca drops what live regions say outside the active tab, and Firefox's popup is outside it. It does speak a new
 * alert, so each change is said by one.
 */
export function speakByAlerts(): void {
  new MutationObserver((changes) => {
    const regions = [...new Set(changes.flatMap(elementsIn))].filter((region) => region !== null);
    // A reader that hears both would say it twice.
    for (const region of regions) region.ariaLive = 'off';
    const said = regions.map(textIn).join(' ').trim();
    if (!said) return;
    const alert = Object.assign(document.createElement('p'), {
      role: 'alert',
      className: 'unseen',
      textContent: said,
    });
    (document.querySelector('dialog') ?? document.body).append(alert);
    setTimeout(() => alert.remove(), LIFETIME_MS);
  }).observe(document.body, { subtree: true, childList: true, characterData: true });
}
