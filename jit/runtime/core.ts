// The native half of the tier, as LLVM IR: it switches stacks, and turns a fault into a request.
import { Mailbox, Request } from '../../interpreter/native-tier';
import { guestAddress, MEMORY_DECLARATION, MEMORY_SYMBOL, REQUEST_SYMBOL } from '../ir/module';
import type { Architecture } from './architectures';
import { Command, Control, EntryRecord, GUARD_BYTES, RUN_SYMBOL } from './commands';

const SIGNALS = { illegalInstruction: 4, trap: 5, bus: 7, arithmetic: 8, segmentation: 11 };
/** `SA_SIGINFO`, `SA_ONSTACK`, and `SA_NODEFER` since the handler does not return. */
const HANDLER_FLAGS = 0x4800_0004;
const SIGNAL_STACK_BYTES = 2 ** 16;

export const field = (offset: number): string => `ptr ${guestAddress(offset)}`;

function switching({ suspend, restore, begin }: Architecture, word: string): string {
  const assembly = ['.text', '.p2align 4', 'rsi_switch:', ...suspend, ...restore, 'rsi_begin:', ...suspend, ...begin];
  const loadPointer = (name: string, offset: number): string => `
  %${name}.offset = load i32, ${field(offset)}
  %${name}.word = ${word === 'i32' ? 'bitcast' : 'zext'} i32 %${name}.offset to ${word}
  %${name} = getelementptr i8, ptr @${MEMORY_SYMBOL}, ${word} %${name}.word`;
  return `${assembly.map((line) => `module asm "${line}"`).join('\n')}
declare hidden void @rsi_switch(ptr, ptr)
declare hidden void @rsi_begin(ptr, ptr, ptr)
declare i32 @mprotect(ptr, ${word}, i32)

; Null unless guest code is running.
@host_stack = internal global ptr null
@guest_stack = internal global ptr null

define i1 @${REQUEST_SYMBOL}(i32 %request, i32 %subject, ptr %data) {
  %address = ptrtoint ptr %data to i32
  %offset = sub i32 %address, ptrtoint (ptr @${MEMORY_SYMBOL} to i32)
  store i32 %request, ${field(Mailbox.request)}
  store i32 %subject, ${field(Mailbox.subject)}
  store i32 %offset, ${field(Mailbox.data)}
  %host = load ptr, ptr @host_stack
  call void @rsi_switch(ptr @guest_stack, ptr %host)
  %unwinding = load i32, ${field(Control.unwinding)}
  %result = icmp ne i32 %unwinding, 0
  ret i1 %result
}

; Leaves the guest's stack for good, as it was before the innermost entry.
define internal void @finish(i32 %request, ptr %stack) {
  %abandoned = alloca ptr
  store i32 %request, ${field(Mailbox.request)}
  store ptr %stack, ptr @guest_stack
  %host = load ptr, ptr @host_stack
  call void @rsi_switch(ptr %abandoned, ptr %host)
  unreachable
}

define internal void @entered() {${loadPointer('stack', Control.stack)}${loadPointer('entry', Control.entry)}${loadPointer('frame', Control.frame)}
  %bridge = load ptr, ptr %entry
  %code.field = getelementptr i8, ptr %entry, i32 ${EntryRecord.code}
  %code = load ptr, ptr %code.field
  %unwound = call i1 %bridge(ptr %frame, ptr %code)
  %request = select i1 %unwound, i32 ${Request.unwound}, i32 ${Request.returned}
  call void @finish(i32 %request, ptr %stack)
  unreachable
}

define void @${RUN_SYMBOL}() {
start:${loadPointer('stack', Control.stack)}
  %command = load i32, ${field(Control.command)}
  switch i32 %command, label %enter [
    i32 ${Command.resume}, label %resume
    i32 ${Command.protect}, label %protect
    i32 ${Command.install}, label %install
    i32 ${Command.start}, label %catch
  ]
enter:
  call void @rsi_begin(ptr @host_stack, ptr %stack, ptr @entered)
  br label %back
resume:
  call void @rsi_switch(ptr @host_stack, ptr %stack)
  br label %back
back:
  store ptr null, ptr @host_stack
  %stopped = load ptr, ptr @guest_stack
  %address = ptrtoint ptr %stopped to i32
  %offset = sub i32 %address, ptrtoint (ptr @${MEMORY_SYMBOL} to i32)
  store i32 %offset, ${field(Control.stack)}
  ret void
protect:
  %status = call i32 @mprotect(ptr %stack, ${word} ${GUARD_BYTES}, i32 0)
  ret void
install:
  %patches = load ptr, ${field(Control.unit)}
  call void @apply_patches(ptr %patches)
  ret void
catch:
  call void @catch_faults()
  ret void
}`;
}

const APPLY_PATCHES = `
define internal void @apply_patches(ptr %patches) {
start:
  br label %next
next:
  %patch = phi ptr [%patches, %start], [%following, %apply]
  %place = load ptr, ptr %patch
  %ended = icmp eq ptr %place, null
  br i1 %ended, label %end, label %apply
apply:
  %value.field = getelementptr ptr, ptr %patch, i32 1
  %value = load ptr, ptr %value.field
  store ptr %value, ptr %place
  %following = getelementptr ptr, ptr %patch, i32 2
  br label %next
end:
  ret void
}`;

/** A fault that is not the guest's goes to the handler that was there before. */
function faults({ pointerBytes }: Architecture, word: string): string {
  const previous = (signal: number | string): string => `getelementptr %action, ptr @previous, i32 ${signal}`;
  const installs = Object.values(SIGNALS).map(
    (signal) =>
      `%old${signal} = ${previous(signal)}\n  call i32 @sigaction(i32 ${signal}, ptr @action, ptr %old${signal})`,
  );
  return `
%action = type { ptr, [128 x i8], i32, ptr }
declare i32 @sigaction(i32, ptr, ptr)
declare i32 @sigaltstack(ptr, ptr)
declare ptr @pthread_self()
@owner = internal global ptr null
@previous = internal global [16 x %action] zeroinitializer
@action = internal global %action { ptr @on_fault, [128 x i8] zeroinitializer, i32 ${HANDLER_FLAGS}, ptr null }
@signal_bytes = internal global [${SIGNAL_STACK_BYTES} x i8] zeroinitializer, align 16
@signal_stack = internal global { ptr, i32, ${word} } { ptr @signal_bytes, i32 0, ${word} ${SIGNAL_STACK_BYTES} }

define internal void @catch_faults() {
  %self = call ptr @pthread_self()
  store ptr %self, ptr @owner
  call i32 @sigaltstack(ptr @signal_stack, ptr null)
  ${installs.join('\n  ')}
  ret void
}

define internal void @on_fault(i32 %signal, ptr %info, ptr %context) {
  %self = call ptr @pthread_self()
  %owner = load ptr, ptr @owner
  %host = load ptr, ptr @host_stack
  %here = icmp eq ptr %self, %owner
  %running = icmp ne ptr %host, null
  %ours = and i1 %here, %running
  br i1 %ours, label %guest, label %other
guest:
  %address.field = getelementptr i8, ptr %info, i32 ${8 + pointerBytes}
  %address = load ptr, ptr %address.field
  store ptr %address, ${field(Control.faultAddress)}
  %illegal = icmp ule i32 %signal, ${SIGNALS.trap}
  %request = select i1 %illegal, i32 ${Request.unreachable}, i32 ${Request.memoryFault}
  call void @finish(i32 %request, ptr null)
  unreachable
other:
  %old = ${previous('%signal')}
  %handler = load ptr, ptr %old
  %function = icmp ugt ptr %handler, inttoptr (i32 1 to ptr)
  br i1 %function, label %chain, label %default
chain:
  call void %handler(i32 %signal, ptr %info, ptr %context)
  ret void
default:
  call i32 @sigaction(i32 %signal, ptr %old, ptr null)
  ret void
}`;
}

export function runtimeIr(architecture: Architecture): string {
  const word = `i${8 * architecture.pointerBytes}`;
  return [MEMORY_DECLARATION, switching(architecture, word), APPLY_PATCHES, faults(architecture, word), ''].join('\n');
}
