import { readSource } from './read';
import type { Reading, ReadRequest } from './reading';

self.onmessage = async ({ data }: MessageEvent<ReadRequest>) =>
  self.postMessage(await readSource(data).catch((): Reading => ({ kind: 'refused', why: 'unreadable' })));
