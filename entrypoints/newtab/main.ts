import { startPage } from '@/components/start-page';

void startPage('newtab');
