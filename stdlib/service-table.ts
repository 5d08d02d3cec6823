// Every group of runtime services outside the machine itself. A group is made when one of its names is first called.
import { hashStateServices } from './hash-state';
import { channelServices } from './mpsc';
import { mutexServices } from './mutex';
import type { ServiceFactory } from './runtime';
import { rwLockServices } from './rwlock';
import { floatServices } from './services/float';
import { systemServices } from './services/system';
import { replServices } from './services/repl';
import { unicodeServices } from './services/unicode';
import { threadServices } from './threads';

export const SERVICE_GROUPS: readonly ServiceFactory[] = [
  systemServices,
  hashStateServices,
  floatServices,
  unicodeServices,
  threadServices,
  mutexServices,
  rwLockServices,
  channelServices,
  replServices,
];
