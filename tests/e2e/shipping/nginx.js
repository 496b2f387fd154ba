// Runs real nginx on the shipped configuration, with only its addresses, paths and prefix changed.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePort, PROJECT, scratchFolder, untilHealthy } from "./tools.js";

const TEMPORARY_PATHS = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];

export async function startProxy(replicas, prefix = "") {
  const folder = scratchFolder();
  chmodSync(folder, 0o755); // root's nginx gives its workers another user
  const address = `127.0.0.1:${await freePort()}`;
  const temporaries = TEMPORARY_PATHS.map((name) => `${name}_temp_path ${folder}/${name};`);
  const changes = [
    ["listen 80;", `listen ${address};`],
    ["127.0.0.1:8081", new URL(replicas[0].url).host],
    ["127.0.0.1:8082", new URL(replicas[1].url).host],
    ["location / {", `location ${prefix}/ {`],
    ["/run/", `${folder}/`],
    ["/var/log/nginx/", `${folder}/`],
    ["/var/cache/", `${folder}/`],
    ["\nhttp {", `\nhttp { ${temporaries.join(" ")}`],
  ];
  let text = readFileSync(join(PROJECT, "service/deploy/nginx.conf"), "utf8");
  for (const [from, to] of changes) {
    assert.ok(text.includes(from), `nginx.conf no longer has '${from}'.`);
    text = text.replaceAll(from, to);
  }
  const configuration = join(folder, "nginx.conf");
  writeFileSync(configuration, text);

  const child = spawn("nginx", ["-c", configuration, "-g", "daemon off;"], {
    stdio: ["ignore", "ignore", "inherit"],
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
  });
  process.once("exit", () => child.kill());
  const exited = once(child, "close");
  const url = `http://${address}`;
  await Promise.race([untilHealthy(url, prefix), exited]).catch((error) => {
    child.kill(); // or it would keep the test from ending
    throw error;
  });
  assert.equal(child.exitCode, null, "nginx did not start.");
  const stop = () => {
    child.kill();
    return exited;
  };
  return { url, stop, errors: () => readFileSync(join(folder, "error.log"), "utf8") };
}
