import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STRACE = ['-D', '-f', '--seccomp-bpf', '-qq', '-s0', '-esignal=none', '-etrace=connect,sendto,sendmsg,sendmmsg'];
const quoted = (word: string) => `'${word.replaceAll("'", `'\\''`)}'`;

export const lackOfTracer = () =>
  spawnSync('strace', [...STRACE, 'true']).status === 0 ? undefined : 'there is no strace that can trace here';

/** Has the system tell whom a program and all its descendants try to reach, be it from Node, Chromium or native code. */
export function socketTrace(folder: string) {
  const [script, log] = [join(folder, 'traced'), join(folder, 'sockets.log')];
  return {
    wrap(executable: string) {
      const command = ['strace', ...STRACE, '-o', log, executable].map(quoted).join(' ');
      writeFileSync(script, `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
      return script;
    },
    /** Every call so far that named an internet address: a name server's and this machine's own too. */
    calls: () => readFileSync(log, 'utf8').match(/^.*sa_family=AF_INET.*$/gm) ?? [],
  };
}
