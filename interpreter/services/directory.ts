// Finds a runtime service by name. Groups are made in order, and only until the name turns up.
import type { Runtime, Service, ServiceFactory } from '../../stdlib/runtime';

export function serviceDirectory(
  runtime: Runtime,
  groups: readonly ServiceFactory[],
): (name: string) => Service | undefined {
  const known = new Map<string, Service>();
  let made = 0;
  return (name) => {
    while (!known.has(name) && made < groups.length) {
      for (const [key, service] of Object.entries(groups[made++](runtime))) known.set(key, service);
    }
    return known.get(name);
  };
}
