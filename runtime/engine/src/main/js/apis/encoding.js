import { TextDecoder, TextEncoder } from '@exodus/bytes/encoding-lite.js';

export default () => ({ TextDecoder, TextEncoder });
