// The class-data archive, which halves the work of a JVM that compiles a small app. The first JVM
// writes it as it ends, so that no second one is needed. A JVM ignores an archive that does not fit it.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Each install of the package has an archive of its own. */
const MOST_ARCHIVES = 8;

/** The same folder as the command line's. */
function cacheFolder() {
  const { LISSOM_CACHE, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (LISSOM_CACHE) return path.resolve(LISSOM_CACHE);
  const caches = process.platform === 'win32' ? LOCALAPPDATA : XDG_CACHE_HOME;
  return path.resolve(caches || path.join(os.homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache'), 'lissom');
}

/** @param {string} java a path, or a name on the PATH */
function executable(java) {
  const ending = process.platform === 'win32' ? '.exe' : '';
  const places = (process.env.PATH ?? '').split(path.delimiter).map((folder) => path.resolve(folder, java + ending));
  return places.find((place) => fs.existsSync(place)) ?? java;
}

/** @param {string} folder */
function makeRoom(folder) {
  const archives = fs.readdirSync(folder).map((name) => path.join(folder, name));
  archives.sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs);
  for (const old of archives.slice(MOST_ARCHIVES - 1)) fs.rmSync(old, { force: true });
}

/**
 * The JVM's options to use the archive or to write it; none if it can do neither.
 *
 * @param {string} java
 * @param {string} jars their folder
 */
export function archiveOptions(java, jars) {
  try {
    const files = [executable(java), ...fs.readdirSync(jars).map((name) => path.join(jars, name))];
    const identity = files.map((file) => [fs.realpathSync(file), fs.statSync(file).mtimeMs, fs.statSync(file).size]);
    const folder = path.join(cacheFolder(), 'vite');
    const archive = path.join(folder, `${createHash('sha256').update(identity.join()).digest('hex').slice(0, 16)}.jsa`);
    // The checksums tell a file whose writing was cut short.
    if (fs.existsSync(archive)) return [`-XX:SharedArchiveFile=${archive}`, '-XX:+VerifySharedSpaces'];
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
    makeRoom(folder);
    return [`-XX:ArchiveClassesAtExit=${archive}`];
  } catch {
    return [];
  }
}
