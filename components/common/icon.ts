import { h, type FunctionalComponent } from 'vue';

/** The build turns each `~icons/mdi/…` import into a call of this. Every icon is a single SVG path, so they share one component. */
export function icon(path: string): FunctionalComponent {
  const draw: FunctionalComponent = () =>
    h(
      'svg',
      { viewBox: '0 0 24 24', width: '1.2em', height: '1.2em' },
      h('path', { fill: 'currentColor', d: path }),
    );
  // Without a list of props, only classes, styles and listeners would reach the element.
  return Object.assign(draw, { props: [] });
}
