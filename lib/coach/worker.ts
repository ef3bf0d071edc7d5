import type { CoachRequest } from './messages';
import { respond } from './respond';

self.onmessage = ({ data }: MessageEvent<CoachRequest>) => respond(data, (reply) => self.postMessage(reply));
