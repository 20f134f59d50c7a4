/** Printed code is tried in a thread, which can be stopped if the library hangs, and ends with the command. */
import workerpool from 'workerpool';
import { choose, showsOnRealTimers } from './choose.ts';

// A library may leave a rejection behind once its page is closed.
process.on('unhandledRejection', () => {});

workerpool.worker({ choose, showsOnRealTimers });
