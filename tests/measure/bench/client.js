// An HTTP client that costs little beside the server: one connection, read into one reused buffer.
import net from "node:net";

const READ_BYTES = 1 << 20;

/**
 * Gets the paths in turn on one connection, and follows each `Link: rel="next"`.
 * @param {string} url
 * @param {string[]} paths
 * @param {(bytes: Buffer, page: number) => void} [consume] sees the bodies, in pieces
 * @param {boolean} [follow] false to ignore the links
 * @returns {Promise<{seconds: number, bytes: number, pages: number}>}
 */
export function download(url, paths, consume = () => {}, follow = true) {
  const { hostname: host, port } = new URL(url);
  const queue = [...paths];
  const total = { seconds: 0, bytes: 0, pages: 0 };
  let head = "";
  let bodyLeft = -1;
  let started = 0;

  return new Promise((resolve, reject) => {
    const ask = () => socket.write(`GET ${queue.shift()} HTTP/1.1\r\nHost: ${host}\r\n\r\n`);
    // At once: the socket's own error event would come after a short body had been taken as the last page.
    const fail = (error) => {
      reject(error);
      socket.destroy();
    };

    /** Returns the part of the piece that is body. */
    const readHead = (piece) => {
      const before = head.length;
      head += piece.toString("latin1", 0, 1 << 14);
      const end = head.indexOf("\r\n\r\n");
      if (end < 0) return piece.subarray(0, 0);
      if (!head.startsWith("HTTP/1.1 200")) fail(new Error(head.slice(0, end + 600)));
      head = head.slice(0, end);
      bodyLeft = Number(/^content-length: *(\d+)/im.exec(head)?.[1]);
      const next = /^link: *<([^>]+)>/im.exec(head);
      if (next && follow) queue.unshift(next[1]);
      head = "";
      return piece.subarray(end + 4 - before);
    };

    const callback = (length, buffer) => {
      const piece = buffer.subarray(0, length);
      const body = bodyLeft < 0 ? readHead(piece) : piece;
      consume(body, total.pages);
      total.bytes += body.length;
      bodyLeft -= body.length;
      if (bodyLeft !== 0 || socket.destroyed) return;
      bodyLeft = -1;
      total.pages++;
      if (queue.length > 0) return void ask();
      total.seconds = (performance.now() - started) / 1000;
      socket.destroy();
      resolve(total);
    };

    const onread = { buffer: Buffer.alloc(READ_BYTES), callback };
    const socket = net.connect({ host, port: Number(port), noDelay: true, onread }, () => {
      started = performance.now();
      ask();
    });
    socket.on("error", fail).on("end", () => fail(new Error("The server hung up.")));
  });
}

/**
 * @param {string} url
 * @param {string} path
 * @returns {Promise<Buffer[]>} the body of each page
 */
export async function pagesOf(url, path) {
  const pieces = [];
  await download(url, [path], (bytes, page) => (pieces[page] ??= []).push(Buffer.from(bytes)));
  return pieces.map((page) => Buffer.concat(page));
}

/**
 * @param {Buffer[]} pages
 * @returns {any[]}
 */
export function itemsOf(pages) {
  return pages.flatMap((page) => JSON.parse(page.toString()).items);
}
