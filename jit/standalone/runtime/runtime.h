// The runtime of a standalone executable: the library's services, served by libc, for one thread.
// `rsi_NAME` is the service NAME, as `stdlib/rust` declares it.
#define _GNU_SOURCE
#define _FILE_OFFSET_BITS 64
#define _TIME_BITS 64

#include <errno.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define NANOSECONDS 1000000000LL

// Exit code 134.
_Noreturn void stop(const char *message);

static inline intptr_t or_errno(intptr_t result) { return result < 0 ? -errno : result; }

// Writes what fits, and gives the whole length.
static inline intptr_t give(const char *text, size_t length, char *out, size_t capacity) {
    memcpy(out, text, length < capacity ? length : capacity);
    return length;
}

static inline intptr_t give_string(const char *text, char *out, size_t capacity) {
    return text ? give(text, strlen(text), out, capacity) : -1;
}

// For a string from `malloc`, or null after a failure.
static inline intptr_t give_owned(char *text, char *out, size_t capacity) {
    intptr_t length = text ? give_string(text, out, capacity) : -errno;
    free(text);
    return length;
}
