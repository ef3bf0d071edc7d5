import { createPinia } from 'pinia';
import { createApp } from 'vue';
import '@/assets/styles';
import { openStores } from '@/stores/opening';
import { useViews } from '@/stores/views';
import GamePage from './GamePage.vue';

export type Page = 'popup' | 'newtab' | 'options';

export async function startPage(page: Page): Promise<void> {
  const app = createApp(GamePage, { page }).use(createPinia());
  await openStores();
  if (page === 'options') useViews().open('settings');
  // The script does not wait for the parser, which could be behind.
  if (document.readyState === 'loading')
    await new Promise((parsed) => document.addEventListener('DOMContentLoaded', parsed));
  app.mount('#app');
}
