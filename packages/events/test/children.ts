import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

/** Starts one of the scripts in `processes`, behind a `launcher` command if there is one. It ends with the test. */
export function child(script, args, launcher = []) {
  const file = fileURLToPath(new URL(`processes/${script}.js`, import.meta.url));
  const [program, ...rest] = [...launcher, process.execPath, file, ...args.map(String)];
  const running = spawn(program, rest, { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => {
    running.kill('SIGKILL');
  });
  const lines = [];
  const output = createInterface({ input: running.stdout }).on('line', (line) => lines.push(line));
  const ended = once(running, 'close').then(([code, signal]) => signal ?? code);
  return {
    lines,
    ended,
    kill: () => running.kill('SIGKILL'),
    async printed(count) {
      const early = ended.then((how) => lines.length < count && Promise.reject(new Error(`${script} ended: ${how}`)));
      while (lines.length < count) await Promise.race([once(output, 'line'), early]);
    },
  };
}
