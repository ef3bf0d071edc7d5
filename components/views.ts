import type { View } from '@/stores/page/views';
import { lazy, type Lazy } from './common/lazy';

/** Each view's code loads when it is first opened. */
export const VIEW_LOADERS: Record<View, Lazy> = {
  help: lazy(() => import('./help/HelpView.vue')),
  stats: lazy(() => import('./stats/StatsView.vue')),
  settings: lazy(() => import('./settings/SettingsView.vue')),
  today: lazy(() => import('./today/TodayView.vue')),
  more: lazy(() => import('./play/MoreView.vue')),
  archive: lazy(() => import('./archive/ArchiveView.vue')),
  'other-board': lazy(() => import('./archive/OtherBoardView.vue')),
  challenge: lazy(() => import('./play/ChallengeView.vue')),
  'give-up': lazy(() => import('./play/GiveUpView.vue')),
  share: lazy(() => import('./result/ShareView.vue')),
  review: lazy(() => import('./coach/ReviewView.vue')),
  elsewhere: lazy(() => import('./coach/ElsewhereView.vue')),
  ahead: lazy(() => import('./stats/AheadView.vue')),
  import: lazy(() => import('./import/ImportView.vue')),
};
