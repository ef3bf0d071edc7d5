import { applyCachedLook } from '@/lib/appearance/look';
import { readAhead } from '@/lib/storage/read-ahead';

readAhead();
applyCachedLook();
