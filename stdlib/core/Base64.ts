const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const PADDING = 0x3d;

/** The bytes in the standard alphabet of RFC 4648, padded with `=`. */
export function encode(data: Uint8Array): string {
  const letters = new Uint8Array(Math.ceil(data.length / 3) * 4).fill(PADDING);
  let length = 0;
  let pending = 0;
  let pendingBits = 0;
  for (let index = 0; index < data.length; index++) {
    pending = (pending << 8) | data[index];
    for (pendingBits += 8; pendingBits >= 6; pendingBits -= 6) {
      letters[length++] = ALPHABET.charCodeAt((pending >> (pendingBits - 6)) & 0x3f);
    }
  }
  if (pendingBits > 0) letters[length] = ALPHABET.charCodeAt((pending << (6 - pendingBits)) & 0x3f);
  return new TextDecoder().decode(letters);
}

/** The bytes that the text encodes, or null if it holds a foreign character. `=` is skipped anywhere. */
export function decode(text: string): Uint8Array | null {
  const letters = text.replaceAll("=", "");
  if (/[^A-Za-z0-9+/]/.test(letters)) return null;
  // A lone last letter holds no whole byte: Motoko drops it, where `atob` would throw.
  const binary = atob(letters.length % 4 === 1 ? letters.slice(0, -1) : letters);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
