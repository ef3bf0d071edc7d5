import type { Page } from '@/components/parts';
import { startPage } from '@/components/start-page';

// The popup, the new tab and the options page share this entry, so that the build makes a single script for each of them to fetch.
void startPage(document.documentElement.dataset.page as Page);
