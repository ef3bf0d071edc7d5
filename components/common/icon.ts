import { h, type FunctionalComponent } from 'vue';

/** What the build makes of each `~icons/mdi/…`. They are all one path, and a template each would be twice the code. */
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
