export interface Decoded {
  readonly text: string;
  /** The bytes are not Unicode, and were read as Windows-1252. Nothing in such a file says which code page it has. */
  readonly legacy: boolean;
}

// Some releases of Node decode Windows-1252 as Latin-1, which lacks the quotes and dashes that word processors type.
const PUNCTUATION = new Map([
  [0x85, "…"],
  [0x91, "‘"],
  [0x92, "’"],
  [0x93, "“"],
  [0x94, "”"],
  [0x96, "–"],
  [0x97, "—"],
]);

/** By the byte-order mark or, without one, by the zero high bytes that ASCII characters have in UTF-16. */
function encodingOf(bytes: Uint8Array): string {
  const mark = bytes[0] * 0x100 + bytes[1];
  if (mark === 0xfffe) return "utf-16le";
  if (mark === 0xfeff) return "utf-16be";
  const zeros = (parity: number) => bytes.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > bytes.length / 4) return "utf-16le";
  return zeros(0) > bytes.length / 4 ? "utf-16be" : "utf-8";
}

export function decode(bytes: Uint8Array): Decoded {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  // One valid sequence beyond ASCII shows that this is UTF-8 with a damaged place, and not a code page.
  const unicode = encoding !== "utf-8" || !text.includes("\uFFFD") || /[^\p{ASCII}\uFFFD]/u.test(text);
  if (unicode || bytes[0] === 0xef) return { text, legacy: false };
  return {
    text: Array.from(bytes, (byte) => PUNCTUATION.get(byte) ?? String.fromCharCode(byte)).join(""),
    legacy: true,
  };
}

/** Whether a line is readable. The letters of a code page could be any alphabet's, so only its signs are trusted. */
export const isReadable = (line: string, legacy: boolean): boolean =>
  !line.includes("\0") && !(legacy ? /[^\p{ASCII}\u00A0²³¹·×÷µ½¼¾´…‘’“”–—]/u : /\uFFFD/).test(line);
