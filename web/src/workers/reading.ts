// A worker has the page read its files, since in WebKit one that the single file started cannot.

export interface ReadRequest {
  readonly type: "read";
  readonly file: File;
  readonly port: MessagePort;
}

/** In the worker. */
export function readThroughPage(file: File): Promise<ArrayBuffer> {
  const { port1, port2: port } = new MessageChannel();
  self.postMessage({ type: "read", file, port } satisfies ReadRequest, { transfer: [port] });
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }: MessageEvent<ArrayBuffer | string>) => {
      port1.close();
      if (typeof data === "string") reject(new Error(data));
      else resolve(data);
    };
  });
}

/** In the page. */
export function readForWorker({ file, port }: ReadRequest): void {
  file.arrayBuffer().then(
    (content) => port.postMessage(content, [content]),
    (error: unknown) => port.postMessage(String(error)),
  );
}
