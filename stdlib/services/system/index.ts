// The services that reach the operating system. stdlib/rust/sys/services.rs declares them and gives their contract.
import type { ServiceFactory } from '../../runtime';
import { childServices } from './children';
import { descriptorServices } from './descriptors';
import { environmentServices } from './environment';
import { fileServices } from './files';
import { outputServices } from './output';
import { socketServices } from './sockets';
import { System } from './system';

export const systemServices: ServiceFactory = (runtime) => {
  const system = new System(runtime);
  return {
    ...outputServices(system),
    ...environmentServices(system),
    ...descriptorServices(system),
    ...fileServices(system),
    ...childServices(system),
    ...socketServices(system),
  };
};
