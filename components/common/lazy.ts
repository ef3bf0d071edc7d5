import { h, shallowRef, type Component, type FunctionalComponent } from 'vue';

export type Lazy = FunctionalComponent<Record<string, unknown>> & { load: () => Promise<void> };

/**
 * A component whose code loads when it is first shown. Unlike `defineAsyncComponent`, it can be loaded beforehand,
 * and then renders in the same tick as its parent.
 */
export function lazy(loader: () => Promise<{ default: Component }>): Lazy {
  const loaded = shallowRef<Component>();
  const load = async (): Promise<void> => void (loaded.value ??= (await loader()).default);
  const draw: FunctionalComponent<Record<string, unknown>> = (attributes) =>
    loaded.value ? h(loaded.value, attributes) : void load();
  return Object.assign(draw, { load, inheritAttrs: false });
}
