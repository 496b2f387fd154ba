// Starts the real server for a test, on a port that the system picks.
import { spawn } from "node:child_process";

const LISTENING = /^punctual \S+ listening on (http:\/\/\S+:\d+)\r?\n/m;
const START_TIMEOUT_MS = 20_000;

/**
 * @param {string[]} args further flags for the program named by PUNCTUAL_PROGRAM
 * @returns {Promise<{url: string, pid: number, stop: () => Promise<number | null>}>}
 *   `url` has no trailing slash. `stop` sends SIGTERM and gives the exit code, or null if a signal
 *   ended the server.
 */
export async function startServer(args = []) {
  const program = process.env.PUNCTUAL_PROGRAM;
  if (!program) throw new Error("Set PUNCTUAL_PROGRAM to the path of the built program.");

  const child = spawn(program, ["--port", "0", ...args], { stdio: ["ignore", "ignore", "pipe"] });
  const exited = new Promise((resolve) => child.once("close", resolve));
  const kill = () => child.kill("SIGKILL");
  process.once("exit", kill);
  exited.then(() => process.off("exit", kill));

  const timer = setTimeout(kill, START_TIMEOUT_MS);
  const url = await listeningAddress(child).finally(() => clearTimeout(timer));
  const stop = () => {
    child.kill("SIGTERM");
    return exited;
  };
  return { url, pid: child.pid, stop };
}

function listeningAddress(child) {
  return new Promise((resolve, reject) => {
    let output = "";
    const read = (chunk) => {
      output += chunk;
      const match = LISTENING.exec(output);
      if (!match) return;
      // The stream keeps flowing, so the server never blocks on a full pipe.
      child.stderr.off("data", read).resume();
      resolve(match[1]);
    };
    child.stderr.setEncoding("utf8").on("data", read);
    child.once("error", reject);
    child.once("close", (code, signal) =>
      reject(new Error(`The server ended (${signal ?? code}) before it listened:\n${output}`)),
    );
  });
}
