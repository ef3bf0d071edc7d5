import { expose } from 'comlink';
import { workerTasks } from './tasks';

expose(workerTasks);
