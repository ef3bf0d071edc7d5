import type { Page } from '@/components/parts';
import { startPage } from '@/components/start-page';

// The popup, the new tab and the options page share this entry, which makes one script to fetch.
void startPage(document.documentElement.dataset.page as Page);
