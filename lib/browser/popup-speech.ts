const LIFETIME_MS = 2000;

/** Finds the live region that a mutation added content to, if there is one. */
function regionOf({ target, addedNodes }: MutationRecord): Element[] {
  const parent = target instanceof Element ? addedNodes.length > 0 && target : target.parentElement;
  const region = parent && parent.closest('[role=status], [aria-live]');
  return region ? [region] : [];
}

/** The text that a screen reader would find. */
function textIn(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches('[aria-hidden=true]')) return '';
  return [...node.childNodes].map(textIn).join('') + (getComputedStyle(node).display === 'inline' ? '' : ' ');
}

/**
 * The Orca screen reader ignores live regions outside the active tab, which includes Firefox's popup. It does speak a
 * new alert, so this repeats each change of a live region as an alert.
 */
export function repeatLiveRegionsAsAlerts(): void {
  new MutationObserver((changes) => {
    const regions = [...new Set(changes.flatMap(regionOf))];
    // Other screen readers would announce both the region and the alert.
    for (const region of regions) region.setAttribute('aria-live', 'off');
    const textContent = regions.map(textIn).join(' ').trim();
    if (!textContent) return;
    const alert = Object.assign(document.createElement('p'), { className: 'unseen', textContent });
    alert.setAttribute('role', 'alert');
    (document.querySelector('dialog') ?? document.body).append(alert);
    setTimeout(() => alert.remove(), LIFETIME_MS);
  }).observe(document.body, { subtree: true, childList: true, characterData: true });
}
