// The program that runs compiled PowerPC code under the emulator. It maps the guest memory of rsi, and carries out
// a command for each byte that it is sent. It ends when rsi does.
import { MEMORY_SYMBOL } from '../ir/module';
import { POWERPC } from './architectures';
import { Command, Control, RUN_SYMBOL } from './commands';
import { field, runtimeIr } from './core';

const MEMORY_DESCRIPTOR = 3;
const DOORBELL_DESCRIPTOR = 4;
/** What every library calls the patches of its one unit. */
export const LIBRARY_PATCHES = 'rsi_patches';

const [SET_PARENT_DEATH_SIGNAL, KILL] = [1, 9];
const [READ_WRITE, SHARED_FIXED, FROM_END, BIND_NOW] = [3, 0x11, 2, 2];

export const executorIr = (): string => `${runtimeIr(POWERPC)}
declare i32 @prctl(i32, ...)
declare i32 @lseek(i32, i32, i32)
declare ptr @mmap(ptr, i32, i32, i32, i32, i32)
declare i32 @read(i32, ptr, i32)
declare i32 @write(i32, ptr, i32)
declare ptr @dlopen(ptr, i32)
declare ptr @dlsym(ptr, ptr)
@patches = private constant [${LIBRARY_PATCHES.length + 1} x i8] c"${LIBRARY_PATCHES}\\00"

define i32 @main() {
start:
  %byte = alloca i8
  call i32 (i32, ...) @prctl(i32 ${SET_PARENT_DEATH_SIGNAL}, i32 ${KILL})
  %size = call i32 @lseek(i32 ${MEMORY_DESCRIPTOR}, i32 0, i32 ${FROM_END})
  call ptr @mmap(ptr @${MEMORY_SYMBOL}, i32 %size, i32 ${READ_WRITE}, i32 ${SHARED_FIXED}, i32 ${MEMORY_DESCRIPTOR}, i32 0)
  br label %wait
wait:
  %count = call i32 @read(i32 ${DOORBELL_DESCRIPTOR}, ptr %byte, i32 1)
  %rung = icmp eq i32 %count, 1
  br i1 %rung, label %choose, label %end
choose:
  %command = load i32, ${field(Control.command)}
  %installs = icmp eq i32 %command, ${Command.install}
  br i1 %installs, label %open, label %run
open:
  %library = call ptr @dlopen(${field(Control.unit)}, i32 ${BIND_NOW})
  %table = call ptr @dlsym(ptr %library, ptr @patches)
  store ptr %table, ${field(Control.unit)}
  br label %run
run:
  call void @${RUN_SYMBOL}()
  call i32 @write(i32 ${DOORBELL_DESCRIPTOR}, ptr %byte, i32 1)
  br label %wait
end:
  ret i32 0
}
`;
