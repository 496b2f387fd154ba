// nginx serving files, and wrk, for the rows that compare with plain delivery of bytes.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, writeFileSync } from "node:fs";
import net from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

async function freePort() {
  const probe = net.createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/**
 * Serves page i as /i.json. Like Punctual, nginx logs each request, through a buffer.
 * @template T
 * @param {Buffer[]} pages
 * @param {string} folder
 * @param {(url: string, paths: string[]) => Promise<T>} use
 * @returns {Promise<T>}
 */
export async function withNginx(pages, folder, use) {
  const port = await freePort();
  const paths = pages.map((_, i) => `/${i}.json`);
  pages.forEach((page, i) => writeFileSync(join(folder, paths[i]), page));
  chmodSync(folder, 0o755);
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; pid nginx.pid; worker_processes auto; events {}
     http {
       ${temporary.map((kind) => `${kind}_temp_path ${folder};`).join(" ")}
       access_log /dev/null combined buffer=64k; sendfile on; tcp_nopush on;
       open_file_cache max=100; keepalive_requests 100000000; default_type application/json;
       server { listen 127.0.0.1:${port}; root ${folder}; }
     }`,
  );
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  const flags = ["-p", folder, "-c", "nginx.conf", "-e", "stderr"];
  const nginx = spawn("nginx", flags, { stdio: "inherit", env });
  const exited = once(nginx, "exit");
  const url = `http://127.0.0.1:${port}`;
  try {
    for (let tries = 0; !(await fetch(url + paths[0], { method: "HEAD" }).catch(() => null)); tries++) {
      assert.ok(tries < 100, "nginx did not start");
      await sleep(50);
    }
    return await use(url, paths);
  } finally {
    nginx.kill();
    await exited;
  }
}

/**
 * @param {string} url
 * @returns {Promise<{seconds: number}>} the reciprocal of the requests a second
 */
export async function wrk(url) {
  const { stdout } = await promisify(execFile)("wrk", ["-t1", "-c32", "-d1s", url]);
  assert.doesNotMatch(stdout, /Non-2xx|Socket errors/);
  return { seconds: 1 / Number(/Requests\/sec:\s*([\d.]+)/.exec(stdout)?.[1]) };
}
