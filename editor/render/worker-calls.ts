// Calls the functions of a worker, one at a time. Ending the worker is what cancels its work and frees its memory.

type Functions = Record<string, (argument: never) => unknown>
type Reply = { result: unknown } | { failure: string }

export type Call<Offered extends Functions> = <Name extends keyof Offered>(
  name: Name,
  argument: Parameters<Offered[Name]>[0],
) => Promise<Awaited<ReturnType<Offered[Name]>>>

/** In a worker: answers the page's calls of `functions`. */
export function offer(functions: Functions): void {
  addEventListener("message", async ({ data: [name, argument] }: MessageEvent<[string, never]>) => {
    try {
      postMessage({ result: await functions[name](argument) })
    } catch (error) {
      postMessage({ failure: (error as Error).message })
    }
  })
}

/** Starts the worker `name`, and ends it when `work` is done or `signal` aborts. */
export async function withWorker<Offered extends Functions, Result>(
  name: string,
  signal: AbortSignal,
  work: (call: Call<Offered>) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted()
  const worker = new Worker(`workers/${name}.js`)
  let fault: unknown
  let rejectCall: (reason: unknown) => void = () => {}
  const fail = (reason: unknown): void => rejectCall((fault = reason))
  const abort = (): void => fail(signal.reason)
  worker.onerror = () => fail(new Error("The exporter could not be loaded"))
  signal.addEventListener("abort", abort)

  const call = (called: unknown, argument: unknown): Promise<unknown> =>
    new Promise((resolve, reject) => {
      if (fault) return reject(fault)
      rejectCall = reject
      worker.onmessage = ({ data }: MessageEvent<Reply>) =>
        "result" in data ? resolve(data.result) : reject(new Error(data.failure))
      worker.postMessage([called, argument], argument instanceof ImageBitmap ? [argument] : [])
    })
  try {
    return await work(call as Call<Offered>)
  } finally {
    signal.removeEventListener("abort", abort)
    worker.terminate()
  }
}
