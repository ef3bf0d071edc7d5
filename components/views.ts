import { defineAsyncComponent, type Component } from 'vue';
import type { View } from '@/stores/page/views';

type Loader = () => Promise<{ default: Component }>;

/** Each view's code loads when it is first opened. */
export const VIEW_LOADERS: Record<View, Loader> = {
  help: () => import('./help/HelpView.vue'),
  stats: () => import('./stats/StatsView.vue'),
  settings: () => import('./settings/SettingsView.vue'),
  more: () => import('./play/MoreView.vue'),
  archive: () => import('./archive/ArchiveView.vue'),
  challenge: () => import('./play/ChallengeView.vue'),
  'give-up': () => import('./play/GiveUpView.vue'),
  share: () => import('./result/ShareView.vue'),
  review: () => import('./coach/ReviewView.vue'),
  elsewhere: () => import('./coach/ElsewhereView.vue'),
  ahead: () => import('./stats/AheadView.vue'),
  import: () => import('./import/ImportView.vue'),
};

const components: Partial<Record<View, Component>> = {};

export function componentOf(view: View): Component {
  return (components[view] ??= defineAsyncComponent(VIEW_LOADERS[view]));
}
