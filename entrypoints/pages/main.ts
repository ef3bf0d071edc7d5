import { startPage, type Page } from '@/components/start-page';

// The popup, the new tab and the options page share this entry, which makes one script to fetch.
void startPage(document.documentElement.dataset.page as Page);
