// The options with which the judge starts Java's virtual machine.
//
// Java also takes options from three environment variables. Those stay in force, except where they concern the heap,
// the stack, the garbage collector or the locale. There the judge's options win, so that a verdict does not depend on
// settings that were made for some other program.
import type { Context } from '../context.js';

/** The memory that the virtual machine needs besides the heap. */
const OVERHEAD_MEGABYTES = 56;
/** Caps the initial heap (-Xms). A machine may refuse to reserve more at once, even if the memory limit is higher. */
const MAX_INITIAL_MEGABYTES = 768;
const MAX_STACK_MEGABYTES = 1024;
const MIN_HEAP_MEGABYTES = 8;
/** The compiler's heap under `ulimit -v`, or when the user has set Java options. */
const TOOL_HEAP_MEGABYTES = 512;

const OPTION_VARIABLES = ['JAVA_TOOL_OPTIONS', 'JDK_JAVA_OPTIONS', '_JAVA_OPTIONS'];
const OTHER_COLLECTORS = ['G1', 'Parallel', 'ParallelOld', 'ParNew', 'ConcMarkSweep', 'Z', 'Shenandoah', 'Epsilon'];
/** Undoes the user's options that clash with the serial collector or with a large initial heap. */
const OVERRIDES = [
  // No one version of Java knows all of the options below.
  '-XX:+IgnoreUnrecognizedVMOptions',
  '-XX:+UnlockExperimentalVMOptions',
  ...OTHER_COLLECTORS.map((name) => `-XX:-Use${name}GC`),
  '-XX:-AggressiveHeap',
  '-XX:-AlwaysPreTouch',
  '-XX:SoftMaxHeapSize=0',
  // Java prints warnings about unsupported options on standard output, where they would spoil the answer.
  '-Xlog:disable',
  '-Xlog:all=warning:stderr',
];
/** In some locales, such as Arabic, printf("%d") does not print ASCII digits. */
const ENGLISH = ['', '.format'].flatMap((use) => [`-Duser.language${use}=en`, `-Duser.country${use}=US`]);

/** For `ulimit -v`. By default Java reserves more than 1 GB for classes and compiled code. */
const SMALL_RESERVATIONS = ['-XX:CompressedClassSpaceSize=64m', '-XX:ReservedCodeCacheSize=64m'];
/** What Java reserves besides the heap and the stacks, when it is given SMALL_RESERVATIONS. */
const RESERVED_MEGABYTES = 576;

interface ProgramOptions {
  general: string[];
  /** Without these, Java's stack is about 1 MB, whatever the system allows. */
  largeStack: string[];
}

/** Fits the heap and the stack to the memory limit. By default Java sizes its heap from the machine's memory. */
export function programOptions(context: Context): ProgramOptions {
  const { megabytes } = context.limits;
  const wantedHeap = Math.max(MIN_HEAP_MEGABYTES, megabytes - OVERHEAD_MEGABYTES, Math.floor(0.6 * megabytes));
  const heap = fitHeap(wantedHeap, context);
  if (heap < wantedHeap)
    context.onNote(`\`ulimit -v\` or \`ulimit -d\` leaves Java a heap of only ${heap} MB, not ${wantedHeap} MB.`);
  const room = reservableMegabytes(context) - heap;
  const stack = (share: number): number =>
    Math.max(1, Math.floor(Math.min(megabytes, MAX_STACK_MEGABYTES, room * share)));
  return {
    general: [...commonOptions(context), ...heapOptions(heap), ...ENGLISH],
    // -Xss sizes every thread's stack, and ThreadStackSize then resizes all but the main thread's. Java starts about
    // ten threads of its own, and the program may start more.
    largeStack: [`-Xss${stack(1 / 4)}m`, `-XX:ThreadStackSize=${1024 * stack(1 / 48)}`],
  };
}

/** The options for the compiler and the other short runs of a build. */
export function toolOptions(context: Context): string[] {
  const isConstrained = hasUsersOptions() || isCapped(context);
  const sizes = isConstrained ? [...heapOptions(fitHeap(TOOL_HEAP_MEGABYTES, context)), '-Xss4m'] : [];
  // Stopping at the first tier of just-in-time compilation makes a short run quicker.
  return [...commonOptions(context), ...sizes, '-XX:TieredStopAtLevel=1'];
}

/** The changes to the environment that the options above need. */
export function javaEnvironment(context: Context): NodeJS.ProcessEnv {
  const { JAVA_TOOL_OPTIONS = '', _JAVA_OPTIONS } = process.env;
  // _JAVA_OPTIONS would override the command line, so its options move to a variable that the command line overrides.
  const moved = { JAVA_TOOL_OPTIONS: `${JAVA_TOOL_OPTIONS} ${_JAVA_OPTIONS}`.trim(), _JAVA_OPTIONS: undefined };
  // GNU's malloc would reserve 64 MB for each thread.
  return { ...(_JAVA_OPTIONS ? moved : {}), ...(isCapped(context) ? { MALLOC_ARENA_MAX: '1' } : {}) };
}

function commonOptions(context: Context): string[] {
  return [
    ...(hasUsersOptions() ? OVERRIDES : []),
    ...(isCapped(context) ? SMALL_RESERVATIONS : []),
    '-XX:+UseSerialGC',
    '-XX:-UsePerfData',
  ];
}

function heapOptions(heap: number): string[] {
  // The garbage collector divides the heap into a young and an old generation, and an array must fit within one. The
  // young one, by default a third of the heap, is kept small so that a single array can use nearly all the heap.
  const young = Math.ceil(heap / 48);
  // Java runs a full collection each time that it grows the heap, which is slow for a program with many small objects.
  // A large initial heap avoids that, and its unused pages do not count as memory in use.
  const initial = Math.max(4 * young, Math.min(Math.ceil(0.75 * heap), MAX_INITIAL_MEGABYTES));
  return [`-Xmx${heap}m`, `-Xms${initial}m`, `-Xmn${young}m`];
}

/** Under `ulimit -v`, the heap must leave some room for the stacks. */
function fitHeap(wanted: number, context: Context): number {
  return Math.max(MIN_HEAP_MEGABYTES, Math.min(wanted, Math.floor(0.8 * reservableMegabytes(context))));
}

/** What the heap and the stacks may reserve together. Infinity if there is no cap. */
function reservableMegabytes({ stack }: Context): number {
  return (stack.reservableKibibytes ?? Infinity) / 1024 - RESERVED_MEGABYTES;
}

function isCapped({ stack }: Context): boolean {
  return stack.reservableKibibytes !== undefined;
}

function hasUsersOptions(): boolean {
  return OPTION_VARIABLES.some((name) => process.env[name]);
}
