// Every group of runtime services outside the machine itself. A group is made when one of its names is first called.
import type { ServiceFactory } from './runtime';
import { floatServices } from './services/float';
import { unicodeServices } from './services/unicode';

export const SERVICE_GROUPS: readonly ServiceFactory[] = [floatServices, unicodeServices];
