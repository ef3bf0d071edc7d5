import { expose } from 'comlink';
import { coachTasks } from './tasks';

expose(coachTasks);
