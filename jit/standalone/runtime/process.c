// Starting and stopping, the heap, the standard streams and the environment.
#include "runtime.h"

#include <signal.h>
#include <sys/mman.h>
#include <sys/random.h>
#include <time.h>

// What the compiled program defines.
extern const struct { char *start; size_t length; } rsi_static_place;
extern const struct run { char *place; const char *bytes; size_t length; } rsi_statics[];
extern const struct patch { void **place; void *code; } rsi_patches[];
extern int rsi_main(void);

// A fault this far below the top of the stack, or less, is taken for its overflow.
#define STACK_REACH ((uintptr_t)256 << 20)

static int argument_count;
static char **arguments;

_Noreturn void stop(const char *message) {
    fflush(stdout);
    fputs(message, stderr);
    _exit(134);
}

static void on_fault(int signal, siginfo_t *info, void *context) {
    if ((uintptr_t)arguments - (uintptr_t)info->si_addr < STACK_REACH)
        stop("\nthread 'main' has overflowed its stack\nfatal runtime error: stack overflow, aborting\n");
    stop("error: invalid memory access\n");
}

static void catch_faults(void) {
    static char signal_stack[1 << 16];
    sigaltstack(&(stack_t){.ss_sp = signal_stack, .ss_size = sizeof signal_stack}, NULL);
    sigaction(SIGSEGV, &(struct sigaction){.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK}, NULL);
}

// Statics hold pointers to each other, so they must lie where they did while the program was built.
static void place_statics(void) {
    char *start = rsi_static_place.start;
    if (mmap(start, rsi_static_place.length, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) != start)
        stop("error: the address of the program's statics is taken\n");
    for (const struct run *run = rsi_statics; run->place; run++) memcpy(run->place, run->bytes, run->length);
    for (const struct patch *patch = rsi_patches; patch->place; patch++) *patch->place = patch->code;
}

int main(int count, char **values) {
    argument_count = count;
    arguments = values;
    catch_faults();
    place_statics();
    return rsi_main();
}

bool rsi_in_const_eval(void) { return false; }
void rsi_const_eval_failed(const char *message, size_t length) { abort(); }

static bool malloc_aligns(size_t align) { return align <= 16; }

void *rsi_heap_allocate(size_t size, size_t align) {
    return malloc_aligns(align) ? malloc(size) : aligned_alloc(align, (size + align - 1) & -align);
}

void *rsi_heap_allocate_zeroed(size_t size, size_t align) {
    if (malloc_aligns(align)) return calloc(size, 1);
    void *block = rsi_heap_allocate(size, align);
    return block ? memset(block, 0, size) : NULL;
}

void rsi_heap_free(void *block, size_t size) { free(block); }

void *rsi_heap_resize(void *block, size_t old_size, size_t new_size, size_t align) {
    if (malloc_aligns(align)) return realloc(block, new_size);
    void *moved = rsi_heap_allocate(new_size, align);
    if (!moved) return NULL;
    memcpy(moved, block, old_size < new_size ? old_size : new_size);
    free(block);
    return moved;
}

intptr_t rsi_stream_flush(int stream) { return or_errno(fflush(stream == 1 ? stdout : stderr)); }

intptr_t rsi_stream_write(int stream, const char *bytes, size_t length) {
    if (stream != 1) fflush(stdout);
    return fwrite(bytes, 1, length, stream == 1 ? stdout : stderr) == length ? (intptr_t)length : -errno;
}

intptr_t rsi_os_argument(size_t index, char *out, size_t capacity) {
    return give_string(index < (size_t)argument_count ? arguments[index] : NULL, out, capacity);
}

intptr_t rsi_os_variable(size_t index, char *out, size_t capacity) {
    char **variable = environ;
    while (*variable && index--) variable++;
    return give_string(*variable, out, capacity);
}

intptr_t rsi_os_getenv(const char *name, char *out, size_t capacity) { return give_string(getenv(name), out, capacity); }
intptr_t rsi_os_setenv(const char *name, const char *value) { return or_errno(value ? setenv(name, value, 1) : unsetenv(name)); }
intptr_t rsi_os_getcwd(char *out, size_t capacity) { return give_owned(getcwd(NULL, 0), out, capacity); }
intptr_t rsi_os_chdir(const char *path) { return or_errno(chdir(path)); }
intptr_t rsi_os_executable(char *out, size_t capacity) { return give_owned(realpath("/proc/self/exe", NULL), out, capacity); }
uint32_t rsi_os_process_id(bool of_parent) { return of_parent ? getppid() : getpid(); }
void rsi_os_exit(int code) { exit(code); }
void rsi_os_abort(void) { stop(""); }
int rsi_os_errno(void) { return errno; }

int64_t rsi_os_clock(bool monotonic) {
    struct timespec now;
    clock_gettime(monotonic ? CLOCK_MONOTONIC : CLOCK_REALTIME, &now);
    return now.tv_sec * NANOSECONDS + now.tv_nsec;
}

uint32_t rsi_hash_state_bits(void) {
    uint32_t bits;
    return getrandom(&bits, sizeof bits, 0) == sizeof bits ? bits : (uint32_t)rsi_os_clock(true);
}
