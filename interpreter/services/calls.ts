// Carries calls of runtime services and C functions, from either tier, and takes them up again after they block.
import { unsupported } from '../../src/diagnostics/diagnostic';
import type { Scalar } from '../../src/lower/lowered';
import { BLOCKED, type Service, type ServiceResult, type Wide } from '../../stdlib/runtime';
import type { Registers } from '../core';
import type { GuestMemory } from '../memory/guest-memory';
import { SERVICE_SLOT_BYTES, type ServiceStatement } from '../native-tier';
import { byteIndex, Step, type Handler, type Slot } from '../step';

/** What a service costs, in steps. */
const SERVICE_STEPS = 32;

type Callable = (...args: Wide[]) => ServiceResult;

export interface ServiceSite {
  readonly number: number;
  readonly statement: ServiceStatement;
  readonly scalars: readonly Scalar[];
  call: Callable | undefined;
}

export interface WalkedServiceCall {
  readonly site: ServiceSite;
  readonly slots: readonly Slot[];
}

/** Where a result goes, and what follows it. */
interface Delivery {
  readonly site: ServiceSite;
  readonly at: number;
  readonly little: boolean;
  readonly then: Step;
}

export class ServiceCalls {
  private readonly sites: ServiceSite[] = [];
  private readonly byStatement = new Map<ServiceStatement, ServiceSite>();

  constructor(
    private readonly memory: GuestMemory,
    private readonly registers: Registers,
    private readonly find: (statement: ServiceStatement) => Service | undefined,
  ) {}

  siteOf(statement: ServiceStatement): ServiceSite {
    let site = this.byStatement.get(statement);
    if (!site) {
      site = {
        number: this.sites.length,
        statement,
        scalars: statement.args.map((arg) => arg.scalar),
        call: undefined,
      };
      this.sites.push(site);
      this.byStatement.set(statement, site);
    }
    return site;
  }

  readonly step: Handler<WalkedServiceCall> = (step, fp) => {
    const { site, slots } = step.data;
    const args = site.scalars.map((scalar, index) => this.memory.readScalar(byteIndex(slots[index], fp), scalar, true));
    return this.deliver(site, this.call(site, args), byteIndex(step.result, fp), true, step.next);
  };

  /** If it blocks, the thread later goes on with `then`. */
  callFromNative(siteNumber: number, data: number, then: Step): typeof BLOCKED | undefined {
    const { memory } = this;
    const site = this.sites[siteNumber];
    const args = site.scalars.map((scalar, index) => memory.readScalar(data + index * SERVICE_SLOT_BYTES, scalar));
    return this.deliver(site, this.call(site, args), data, memory.little, then) ? undefined : BLOCKED;
  }

  private call(site: ServiceSite, args: Wide[]): ServiceResult {
    this.registers.surcharge += SERVICE_STEPS;
    site.call ??= this.find(site.statement) as Callable | undefined;
    if (site.call) return site.call(...args);
    const { name, foreign, span } = site.statement;
    throw unsupported(foreign ? `the C function \`${name}\`` : `the runtime service \`${name}\``, span);
  }

  private deliver(site: ServiceSite, result: ServiceResult, at: number, little: boolean, then: Step): Step | null {
    if (result === BLOCKED) return this.registers.suspend(new Step(this.afterWait, { site, at, little, then }));
    const scalar = site.statement.result?.scalar;
    if (scalar) this.memory.writeScalar(at, scalar, typeof result === 'bigint' ? result : Number(result ?? 0), little);
    return then;
  }

  private readonly afterWait: Handler<Delivery> = ({ data: { site, at, little, then } }) =>
    this.deliver(site, this.registers.thread.finishWait(), at, little, then);
}
