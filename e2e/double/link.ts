import type { ChildProcess } from 'node:child_process';

/** What the stand-in for the main process asks of the test that owns the browser. */
export interface BrowserSide {
  load(url: string, preload: string): Promise<void>;
  send(channel: string, args: unknown[]): Promise<void>;
  pdf(options: {
    printBackground?: boolean;
    preferCSSPageSize?: boolean;
  }): Promise<Buffer<ArrayBuffer>>;
  close(): Promise<void>;
}

/** And the other way round. */
export interface MainSide {
  invoke(channel: string, url: string, args: unknown[]): Promise<unknown>;
  fetch(
    url: string,
  ): Promise<{ status: number; headers: Record<string, string>; body: Uint8Array }>;
  evaluate(source: string, argument: unknown): Promise<unknown>;
}

type Message =
  | { id: number; method: string; args: unknown[] }
  | { id: number; result?: unknown; error?: string };

/** Calls between the two processes: asynchronous, by structured clone, and with an error cut to its message. */
export function link<Remote extends object>(
  end: NodeJS.Process | ChildProcess,
  local: object,
): Remote {
  const waiting = new Map<
    number,
    { resolve: (result: unknown) => void; reject: (error: Error) => void }
  >();
  const post = (message: Message): void =>
    void (end as ChildProcess).send(message, () => undefined);
  let calls = 0;

  end.on('message', async (message: Message) => {
    const { id } = message;
    if ('method' in message) {
      try {
        post({
          id,
          result: await Reflect.apply(Reflect.get(local, message.method), local, message.args),
        });
      } catch (error) {
        post({ id, error: error instanceof Error ? error.message : String(error) });
      }
    } else if (message.error === undefined) waiting.get(id)?.resolve(message.result);
    else waiting.get(id)?.reject(new Error(message.error));
  });

  return new Proxy({} as Remote, {
    get:
      (_, method: string) =>
      (...args: unknown[]) =>
        new Promise((resolve, reject) => {
          waiting.set(++calls, { resolve, reject });
          post({ id: calls, method, args });
        }),
  });
}
