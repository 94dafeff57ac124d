// Node's `os`. It tells a tool nothing of the machine but its kind.

import process from 'node:process';

export default {
  EOL: '\n',
  platform: () => process.platform,
  type: () => ({ win32: 'Windows_NT', darwin: 'Darwin' })[String(process.platform)] ?? 'Linux',
  arch: () => process.arch,
  release: () => '0.0.0',
  endianness: () => 'LE',
  hostname: () => 'localhost',
  homedir: () => process.env.HOME ?? process.env.USERPROFILE ?? '/',
  tmpdir: () => '/tmp',
  cpus: () => [{ model: '', speed: 0 }],
  availableParallelism: () => 1,
  networkInterfaces: () => ({}),
  constants: { signals: {}, errno: {} },
};
