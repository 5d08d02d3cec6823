// Locks, channels and sleeping, where there is one thread: a wait ends only when its time runs out.
#include "runtime.h"

#include <time.h>

// These follow `stdlib/mutex.ts`, `rwlock.ts` and `mpsc.ts`.
struct mutex { uint32_t holder, contended, poisoned; };
struct rwlock { uint32_t writer, readers, last_reader, writers_wait, readers_wait, poisoned; };
struct channel { uint32_t queued, capacity, senders, receiving; };
enum { READY, DISCONNECTED, NOT_YET };

#define MAIN_THREAD 1
#define FOR_EVER_MS 1e15

static _Noreturn void deadlock(void) { stop("error: deadlock: the only thread waits for what can never happen\n"); }

void rsi_thread_sleep(double milliseconds) {
    fflush(stdout);
    int64_t seconds = (milliseconds < FOR_EVER_MS ? milliseconds : FOR_EVER_MS) / 1e3;
    double fraction = milliseconds < FOR_EVER_MS ? milliseconds / 1e3 - seconds : 0;
    struct timespec left = {.tv_sec = seconds, .tv_nsec = fraction * (NANOSECONDS - 1) + 1};
    while (nanosleep(&left, &left) < 0 && errno == EINTR) continue;
}

static void wait_out(double milliseconds) {
    if (milliseconds >= FOR_EVER_MS) deadlock();
    rsi_thread_sleep(milliseconds);
}

void rsi_thread_use_word(void *word) {}
void rsi_thread_yield(void) {}
size_t rsi_thread_parallelism(void) { return 1; }
void rsi_word_wait(void *word, uint32_t purpose, double milliseconds) { wait_out(milliseconds); }
void rsi_word_changed(void *word) {}

void rsi_mutex_lock(struct mutex *mutex) {
    if (mutex->holder) deadlock();
    mutex->holder = MAIN_THREAD;
}

void rsi_mutex_unlock(struct mutex *mutex, bool panicked) {
    mutex->poisoned |= panicked;
    mutex->holder = 0;
}

bool rsi_condvar_wait(void *condvar, struct mutex *mutex, double milliseconds) {
    wait_out(milliseconds);
    return true;
}

void rsi_condvar_notify_one(void *condvar) {}
void rsi_condvar_notify_all(void *condvar) {}

void rsi_rwlock_read(struct rwlock *lock) {
    if (lock->writer) deadlock();
    lock->readers++;
}

void rsi_rwlock_write(struct rwlock *lock) {
    if (lock->writer || lock->readers) deadlock();
    lock->writer = MAIN_THREAD;
}

void rsi_rwlock_released(struct rwlock *lock, bool panicked) { lock->poisoned |= panicked; }

uint32_t rsi_channel_try_room(struct channel *channel) {
    if (!channel->receiving) return DISCONNECTED;
    return channel->queued < channel->capacity ? READY : NOT_YET;
}

uint32_t rsi_channel_await_room(struct channel *channel) {
    uint32_t status = rsi_channel_try_room(channel);
    if (status == NOT_YET) deadlock();
    return status;
}

uint32_t rsi_channel_await_receipt(struct channel *channel) {
    if (channel->receiving) deadlock();
    return DISCONNECTED;
}

uint32_t rsi_channel_await_message(struct channel *channel, double milliseconds) {
    if (channel->queued) return READY;
    if (!channel->senders) return DISCONNECTED;
    wait_out(milliseconds);
    return NOT_YET;
}

void rsi_channel_wake_receiver(struct channel *channel) {}
void rsi_channel_wake_senders(struct channel *channel) {}
