import { checkCount } from "../support/checks.js";
import { TreeError } from "../support/errors.js";
import { isThenable } from "../traversal/checkChildren.js";

/** What every async pass takes. */
export interface ScheduleOptions {
  /** How many actions may run at once: a positive integer or Infinity. Default 16. */
  concurrency?: number | undefined;
  /**
   * An `AbortSignal`. Once it aborts, nothing new starts, and the pass rejects with its reason when
   * the running actions have settled. They are not interrupted, so pass the signal to your own I/O
   * too.
   *
   * A pass does not pause for the event loop. If your actions never wait for I/O or a timer, no
   * timer fires until the pass ends, so `AbortSignal.timeout` cannot stop it. Have the action wait
   * now and then, as with `await setImmediate()` from `node:timers/promises`.
   *
   * If more than ten running actions pass the signal to their I/O, Node may warn of too many
   * listeners. That is no leak, and `setMaxListeners(0, signal)` from `node:events` turns the
   * warning off.
   */
  signal?:
    | {
        /** Whether the pass is to stop. */
        readonly aborted: boolean;
        /** What the pass then rejects with. */
        readonly reason?: unknown;
      }
    | undefined;
}

/** The work of a pass. `finish` and `recover` make more jobs ready by pushing them. */
export interface Work<Job, Result> {
  /** The jobs that may start, the next one last. A stack keeps the pass depth first, and small. */
  readonly ready: Job[];
  run(job: Job, isStopped: () => boolean): Result | PromiseLike<Result>;
  finish(job: Job, result: Result): void;
  /** If present, a failed job is reported to it and then dropped, and the pass goes on. */
  readonly recover?:
    { report(job: Job, error: unknown): unknown; drop(job: Job): void } | undefined;
}

/**
 * Runs jobs until none is ready or running. After a failure or an abort it starts nothing, waits
 * for what is running, and rejects with whichever came first.
 */
export async function schedule<Job, Result>(
  work: Work<Job, Result>,
  options: ScheduleOptions | undefined,
): Promise<void> {
  const { concurrency = 16, signal } = options ?? {};
  checkCount("concurrency", concurrency, 1);
  if (signal && typeof signal.aborted !== "boolean") {
    throw new TreeError("invalid", "signal must be an AbortSignal, such as controller.signal.");
  }
  let running = 0;
  let failure: { error: unknown } | undefined;
  let whenIdle: () => void;

  // An abort never interrupts an action, so looking at the signal does all that a listener could.
  function isStopped(): boolean {
    if (signal?.aborted) failure ??= { error: signal.reason };
    return failure !== undefined;
  }

  function fail(error: unknown): void {
    if (!isStopped()) failure = { error };
  }

  /** Hands on the outcome of `act`: at once if it is no promise, else holding a slot till then. */
  function attempt<V>(
    act: () => V | PromiseLike<V>,
    onValue: (value: V) => void,
    onError: (error: unknown) => void,
  ): void {
    let outcome: V | PromiseLike<V>;
    try {
      outcome = act();
      if (isThenable(outcome)) {
        Promise.resolve(outcome).then(settler(onValue), settler(onError));
        running++;
        return;
      }
    } catch (error) {
      return onError(error);
    }
    onValue(outcome);
  }

  function settler<V>(handle: (outcome: V) => void): (outcome: V) => void {
    return (outcome) => {
      running--;
      handle(outcome);
      startJobs();
    };
  }

  function start(job: Job): void {
    const { recover } = work;
    attempt(
      () => work.run(job, isStopped),
      (result) => work.finish(job, result),
      (error) => {
        if (!recover || isStopped()) return fail(error);
        attempt(
          () => recover.report(job, error),
          () => recover.drop(job),
          fail,
        );
      },
    );
  }

  function startJobs(): void {
    while (running < concurrency && work.ready.length > 0 && !isStopped()) start(work.ready.pop()!);
    if (running === 0) whenIdle();
  }

  await new Promise<void>((resolve) => {
    whenIdle = resolve;
    startJobs();
  });
  if (isStopped()) throw failure!.error;
}
