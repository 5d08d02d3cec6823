// Channels: who waits, who wakes, and when a channel is full, empty or closed. The values stay in a list in guest memory,
// which Rust adds to and takes from by itself while no thread waits.
import type { Pointer, Runtime, Services } from './runtime';
import { WaitQueues } from './wait-queues';

/** The 32-bit words of `Counts` in `sync/mpsc/channel.rs`. */
const ChannelWords = {
  queued: 0,
  capacity: 4,
  senders: 8,
  receiving: 12,
  receiverWaits: 16,
  sendersWait: 20,
  received: 24,
} as const;

const Status = { ready: 0, disconnected: 1, notYet: 2 } as const;

export function channelServices(runtime: Runtime): Services {
  const receivers = new WaitQueues(runtime, ChannelWords.receiverWaits);
  const senders = new WaitQueues(runtime, ChannelWords.sendersWait);
  const read = (channel: Pointer, word: keyof typeof ChannelWords): number =>
    runtime.memory.readU32(channel + ChannelWords[word]);

  /** A channel of size 0 has room for one value, whose sender stays until it is taken. */
  function room(channel: Pointer): number | undefined {
    if (!read(channel, 'receiving')) return Status.disconnected;
    return read(channel, 'queued') < Math.max(read(channel, 'capacity'), 1) ? Status.ready : undefined;
  }

  function message(channel: Pointer): number | undefined {
    if (read(channel, 'queued') > 0) return Status.ready;
    return read(channel, 'senders') === 0 ? Status.disconnected : undefined;
  }

  function describeSenders(channel: Pointer): string {
    const count = read(channel, 'senders');
    return count === 1 ? 'whose sender has not been dropped' : `that still has ${count} senders`;
  }

  return {
    channel_await_room: (channel: Pointer) =>
      senders.wait(channel, { attempt: () => room(channel), reason: () => 'to send on a channel that is full' }),

    channel_try_room(channel: Pointer) {
      const status = room(channel) ?? Status.notYet;
      const unattended = read(channel, 'capacity') === 0 && receivers.count(channel) === 0;
      return status === Status.ready && unattended ? Status.notYet : status;
    },

    channel_await_receipt(channel: Pointer) {
      const before = read(channel, 'received');
      return senders.wait(channel, {
        attempt() {
          if (read(channel, 'received') !== before) return Status.ready;
          return read(channel, 'receiving') ? undefined : Status.disconnected;
        },
        reason: () => 'for its message to be received on a channel of size 0',
      });
    },

    channel_await_message: (channel: Pointer, milliseconds: number) =>
      receivers.wait(channel, {
        attempt: (timedOut) => message(channel) ?? (timedOut ? Status.notYet : undefined),
        reason: () => `to receive on an empty channel ${describeSenders(channel)}`,
        milliseconds,
      }),

    /** A value has come, or the last sender has gone. */
    channel_wake_receiver: (channel: Pointer) => receivers.wakeAll(channel),

    /** A value has been taken, or the receiver has gone. */
    channel_wake_senders(channel: Pointer) {
      if (read(channel, 'receiving') && read(channel, 'capacity') > 0) senders.wakeOne(channel);
      else senders.wakeAll(channel);
    },
  };
}
