import type { Mode } from '@/lib/modes/mode';
import type { View } from '@/stores/page/views';
import { lazy, type Lazy } from './common/lazy';

export type Page = 'popup' | 'newtab' | 'options';

/** Each view's code loads when it is first opened. */
export const VIEW_LOADERS: Record<View, Lazy> = {
  help: lazy(() => import('./help/HelpView.vue')),
  stats: lazy(() => import('./stats/StatsView.vue')),
  settings: lazy(() => import('./settings/SettingsView.vue')),
  today: lazy(() => import('./today/TodayView.vue')),
  more: lazy(() => import('./play/MoreView.vue')),
  archive: lazy(() => import('./archive/ArchiveView.vue')),
  challenge: lazy(() => import('./play/ChallengeView.vue')),
  'give-up': lazy(() => import('./play/GiveUpView.vue')),
  share: lazy(() => import('./result/ShareView.vue')),
  review: lazy(() => import('./coach/ReviewView.vue')),
  elsewhere: lazy(() => import('./coach/ElsewhereView.vue')),
  ahead: lazy(() => import('./stats/AheadView.vue')),
  import: lazy(() => import('./import/ImportView.vue')),
};

/** So does the code that draws a mode with a table of its own. */
export const TABLE_LOADERS: Record<NonNullable<Mode['table']>, Lazy> = {
  boards: lazy(() => import('./tables/BoardsTable.vue')),
  evasive: lazy(() => import('./tables/EvasiveTable.vue')),
};

/** And that of what few pages open with. `startPage` loads those that the first frame needs. */
export const AdviceBanner = lazy(() => import('./play/AdviceBanner.vue'));
export const WelcomeLine = lazy(() => import('./play/WelcomeLine.vue'));
export const WelcomeCard = lazy(() => import('./newtab/WelcomeCard.vue'));
export const SiteLists = lazy(() => import('./newtab/SiteLists.vue'));
