// Lays out the contents of the tools' jar for each platform that is named, in target/tools/PLATFORM.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const NPM_FILES = ['package.json', 'package-lock.json', '.npmrc'];

function stage(platform, staged) {
  const [system, cpu] = platform.split('-');
  const os = { linux: 'linux', macos: 'darwin', windows: 'win32' }[system];
  const scratch = path.join('target', 'npm', platform);
  fs.rmSync(scratch, { recursive: true, force: true });
  fs.mkdirSync(scratch, { recursive: true });
  for (const file of NPM_FILES) fs.copyFileSync(file, path.join(scratch, file));

  // pnpm's musl build is static, so one binary serves every Linux, Alpine included.
  const target = `--os=${os} --cpu=${cpu} --libc=musl`;
  execSync(`npm ci ${target} --include=dev --include=optional --prefer-offline --no-audit --no-fund --loglevel=error`, {
    cwd: scratch,
    stdio: ['ignore', 'ignore', 'inherit'],
  });

  const esbuild = `@esbuild/${os}-${cpu}`;
  const pnpm = `@pnpm/exe.${os}-${cpu}${os === 'linux' ? '-musl' : ''}`;
  const exe = os === 'win32' ? '.exe' : '';
  const contents = {
    [`dev/lissom/toolchain/${platform}/esbuild${exe}`]: `${esbuild}/${exe ? 'esbuild.exe' : 'bin/esbuild'}`,
    [`dev/lissom/toolchain/${platform}/pnpm${exe}`]: `${pnpm}/pnpm${exe}`,
    'META-INF/licenses/esbuild/LICENSE.md': 'esbuild/LICENSE.md',
    'META-INF/licenses/pnpm/LICENSE': `${pnpm}/LICENSE`,
    'META-INF/licenses/pnpm/THIRD-PARTY-NOTICES.md': `${pnpm}/THIRD-PARTY-NOTICES.md`,
  };
  const whole = path.join(scratch, 'contents');
  for (const [entry, source] of Object.entries(contents)) {
    fs.cpSync(path.join(scratch, 'node_modules', source), path.join(whole, entry));
  }
  fs.rmSync(staged, { recursive: true, force: true });
  fs.mkdirSync(path.dirname(staged), { recursive: true });
  fs.renameSync(whole, staged);
  fs.rmSync(scratch, { recursive: true });
}

const modified = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

for (const platform of process.argv.slice(2)) {
  const staged = path.join('target', 'tools', platform);
  if ([...NPM_FILES, process.argv[1]].some((file) => modified(file) > modified(staged))) {
    stage(platform, staged);
  }
}
