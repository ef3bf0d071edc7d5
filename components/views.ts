import { defineAsyncComponent, type Component } from 'vue';
import type { Mode } from '@/lib/modes/mode';
import type { View } from '@/stores/page/views';

export type Page = 'popup' | 'newtab' | 'options';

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

/** So does the code that draws a mode with a table of its own. */
export const TABLE_LOADERS: Record<NonNullable<Mode['table']>, Loader> = {
  boards: () => import('./tables/BoardsTable.vue'),
  evasive: () => import('./tables/EvasiveTable.vue'),
};

const components = new Map<Loader, Component>();

export function componentOf(load: Loader): Component {
  const component = components.get(load) ?? defineAsyncComponent(load);
  components.set(load, component);
  return component;
}
