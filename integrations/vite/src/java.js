// How the JVM is started, and what to say when it does not start.
import { spawn, spawnSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { archiveOptions } from './archive.js';

const OLDEST_JAVA = 17;
const HOME = fileURLToPath(new URL('../dist/jvm', import.meta.url));
const ADVICE = `Install Java ${OLDEST_JAVA} or later, and put it on the PATH or set JAVA_HOME to its folder.`;

const { JAVA_HOME, LISSOM_JAVA_OPTS = '' } = process.env;
const JAVA = JAVA_HOME ? path.resolve(JAVA_HOME, 'bin', 'java') : 'java';

/**
 * Starts `lissom stdio`. It ends with its input, and so with this process, however that ends.
 *
 * @param {boolean} mayUseArchive
 */
export function spawnLissom(mayUseArchive) {
  const { JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS } = process.env;
  const users = [JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS, LISSOM_JAVA_OPTS].join(' ');
  // These give way to the user's own choice, and a file of options may hold anything.
  const hasFile = /(^|\s)@|Flags=|VMOptionsFile/.test(users);
  const collector = hasFile || /Use\w+GC|AggressiveHeap/.test(users) ? [] : ['-XX:+UseSerialGC'];
  const archive = hasFile || /Archive|Xshare|AOT|agent/.test(users) || !mayUseArchive ? [] : archiveOptions(JAVA, HOME);
  const options = ['@jvm.options', '@brief.options', ...collector, ...archive, ...LISSOM_JAVA_OPTS.split(/\s+/).filter(Boolean)];
  // Vite's config alone decides the options, so an empty lissom.json stands in for any other.
  const command = ['dev.lissom.cli.Main', 'stdio', '--threads', '1', '--config', 'lissom.json'];
  // On Linux the JVM decodes file names by the locale.
  const env = process.platform === 'linux' ? { ...process.env, LC_ALL: 'C.UTF-8' } : process.env;
  return spawn(JAVA, [...options, '-cp', '*', ...command], { cwd: HOME, env, windowsHide: true });
}

/**
 * @param {string} ending how the JVM ended
 * @param {string} output what it printed
 */
export function explainEnd(ending, output) {
  const { error, stderr } = spawnSync(JAVA, ['-version'], { encoding: 'utf8', timeout: 20_000, windowsHide: true });
  if (error) {
    const problem = JAVA_HOME ? `${JAVA}, which JAVA_HOME leads to, cannot be run` : 'there is no `java` on the PATH';
    return `Lissom needs Java, but ${problem}. ${ADVICE}`;
  }
  // Java 8 calls itself 1.8.
  const version = /version "(?:1\.)?(\d+)/.exec(stderr)?.[1];
  if (!version) return `Lissom needs Java, but \`${JAVA} -version\` gave no version. ${ADVICE}\n${stderr}`.trim();
  if (Number(version) < OLDEST_JAVA) return `Lissom needs a newer Java: \`${JAVA}\` is Java ${version}. ${ADVICE}`;
  return `Lissom's JVM ended ${ending}. LISSOM_JAVA_OPTS sets its options, such as -Xmx2g for more memory.\n${output}`.trim();
}
