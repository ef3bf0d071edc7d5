import type { Mode } from '@/lib/modes/mode';
import { useRest } from '@/stores/page/rest';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useAdvice } from '@/stores/progress/advice';
import { useToday } from '@/stores/progress/today';
import { useWelcome } from '@/stores/progress/welcome';
import { useSites } from '@/stores/settings/sites';
import { lazy, type Lazy } from './common/lazy';
import { VIEW_LOADERS } from './views';

export type Page = 'popup' | 'newtab' | 'options' | 'web';

// Most pages do not show these parts of the screen, so their code loads only when it is needed.

export const LAYOUT_LOADERS: Record<NonNullable<Mode['layout']>, Lazy> = {
  boards: lazy(() => import('./layouts/BoardsLayout.vue')),
  evasive: lazy(() => import('./layouts/EvasiveLayout.vue')),
};

export const AdviceBanner = lazy(() => import('./play/AdviceBanner.vue'));
export const WelcomeLine = lazy(() => import('./play/WelcomeLine.vue'));
export const WelcomeCard = lazy(() => import('./newtab/WelcomeCard.vue'));
export const SiteLinks = lazy(() => import('./newtab/SiteLinks.vue'));
export const LinksButton = lazy(() => import('./newtab/LinksButton.vue'));
export const HintButton = lazy(() => import('./play/HintButton.vue'));
export const TodayButton = lazy(() => import('./today/TodayButton.vue'));
export const TodayList = lazy(() => import('./today/TodayList.vue'));

/** Loads the parts that the page is about to show, so that none of them pops in after the first paint. */
export async function loadPartsInView(page: Page): Promise<void> {
  const { mode } = useGame();
  const { hasSeveral } = useToday();
  const { isResting } = useRest();
  const welcome = useWelcome();
  const view = useViews().current;
  const parts = [
    view && VIEW_LOADERS[view],
    mode.layout && LAYOUT_LOADERS[mode.layout],
    mode.allowsHints && HintButton,
    useAdvice().current && AdviceBanner,
    welcome.showsLine && WelcomeLine,
    hasSeveral && TodayButton,
    hasSeveral && (page === 'newtab' || isResting) && TodayList,
    page === 'newtab' && welcome.isDue && WelcomeCard,
    ...(useSites().hasAny ? [SiteLinks, LinksButton] : []),
  ];
  await Promise.all(parts.map((part) => part && part.load()));
}
