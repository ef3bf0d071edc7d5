// First, so that storage is at work while Vue and the stores are set up.
import './early';
import { startPage, type Page } from '@/components/start-page';

// The new tab and the options page load this too: one entry for all makes one script to fetch.
void startPage(document.documentElement.dataset.page as Page);
