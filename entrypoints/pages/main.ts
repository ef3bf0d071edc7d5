import { startPage } from '@/components/start-page';
import type { Page } from '@/components/views';

// The popup, the new tab and the options page share this entry, which makes one script to fetch.
void startPage(document.documentElement.dataset.page as Page);
