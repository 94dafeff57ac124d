// Makes the locale data that V8 reads, icu.dat, out of ICU4J's files, and writes its SHA-256.
// Usage: node pack.mjs ICU_VERSION ICU4J_DATA_FOLDER OUTPUT_FOLDER

import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { header } from './header.mjs';
import { emptyPhraseModel } from './phrase-model.mjs';
import { toLittleEndian } from './swap.mjs';

// The rest is compiled into V8, or serves nothing that JavaScript has.
const NEEDED =
  /^(?!translit\/).*\.(res|dict)$|^(brkitr\/(char|word|sent).*\.brk|coll\/ucadata\.icu|uemoji\.icu|nfkc(_cf)?\.nrm)$/;
const PHRASE_MODEL = 'brkitr/jaml.res';
const ALIGNMENT = 16;

const [version, source, output] = process.argv.slice(2);
const files = readdirSync(source, { recursive: true })
  .map((file) => file.replaceAll(sep, '/'))
  .filter((file) => NEEDED.test(file))
  .concat(PHRASE_MODEL)
  .sort();

const padded = (bytes) => Buffer.concat([bytes], Math.ceil(bytes.length / ALIGNMENT) * ALIGNMENT);

/** The number of items, the offsets of each one's name and data, and then the names, in order. */
function contents(items) {
  const names = files.map((file) => `icudt${parseInt(version)}l/${file}\0`);
  let nameAt = 4 + 8 * names.length;
  const table = padded(Buffer.concat([Buffer.alloc(nameAt), Buffer.from(names.join(''))]));
  let dataAt = table.length;
  table.writeUInt32LE(names.length);
  names.forEach((name, i) => {
    table.writeUInt32LE(nameAt, 4 + 8 * i);
    table.writeUInt32LE(dataAt, 8 + 8 * i);
    nameAt += name.length;
    dataAt += items[i].length;
  });
  return table;
}

const items = files.map((file) =>
  padded(file === PHRASE_MODEL ? emptyPhraseModel() : toLittleEndian(readFileSync(join(source, file)))),
);
const data = Buffer.concat([header('CmnD', 1), contents(items), ...items]);
mkdirSync(output, { recursive: true });
writeFileSync(join(output, 'icu.dat'), data);
writeFileSync(join(output, 'icu.sha256'), createHash('sha256').update(data).digest('hex'));
