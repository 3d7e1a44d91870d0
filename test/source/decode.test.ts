import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { decode, normalizeEncoding, SourceError } from "../../src/source/decode.js";
import { MAX_SOURCE_BYTES } from "../../src/source/size-limit.js";

const SQL = "-- 客户订单表\r\nCREATE TABLE t (a LONG); -- 备注\r\n";
const bytesOf = (latin1: string) => Buffer.from(latin1, "latin1");
const unedited = (bytes: Uint8Array, encoding?: string) => Buffer.from(decode(bytes, encoding).encodeWith([]));

describe("Unicode", () => {
  const forms = ["utf-8", "utf-16le", "utf-16be"].flatMap((encoding) => [
    { encoding, addBOM: true },
    { encoding, addBOM: false },
  ]);
  const markedOnly = ["utf-32le", "utf-32be"].map((encoding) => ({ encoding, addBOM: true }));

  it.each([...forms, ...markedOnly])("reads and edits $encoding, mark $addBOM", ({ encoding, addBOM }) => {
    const source = decode(iconv.encode(SQL, encoding, { addBOM }));
    expect(source).toMatchObject({ text: SQL, encoding });
    expect(source.alternatives()).toEqual([]);
    const start = SQL.indexOf("LONG");
    expect(Buffer.from(source.encodeWith([{ start, end: start + 4, text: "TEXT" }]))).toEqual(
      iconv.encode(SQL.replace("LONG", "TEXT"), encoding, { addBOM }),
    );
  });

  it("reads an empty file and a mark alone", () => {
    expect(decode(new Uint8Array()).text).toBe("");
    expect(decode(bytesOf("\xef\xbb\xbf")).text).toBe("");
  });

  it("recognises unmarked UTF-16 that is nearly all Chinese", () => {
    const text = `-- ${"这是一张记录客户订单的表。".repeat(3)}\n`.repeat(200);
    expect(decode(iconv.encode(text, "utf-16be")).text).toBe(text);
  });

  it("keeps a byte appended to UTF-16", () => {
    const bytes = Buffer.concat([iconv.encode(SQL, "utf-16le", { addBOM: true }), bytesOf("\x1a")]);
    expect(decode(bytes).text).toBe(SQL);
    expect(unedited(bytes)).toEqual(bytes);
  });

  it.each([SQL, "-- été\n"])("takes %j with a stray byte as UTF-8", (text) => {
    const source = decode(Buffer.concat([Buffer.from(text), bytesOf("-- \xa0\n")]));
    expect(source).toMatchObject({ encoding: "utf-8", text: `${text}-- \udca0\n` });
    expect(source.alternatives()).toEqual([]);
  });

  it.each(["créée", "żółć", "цена", "αβγ", "±°", "Ω²", "«é»", "שלום", "💀"])("keeps %s as UTF-8", (word) => {
    expect(decode(Buffer.from(`-- ${word}\n`)).text).toBe(`-- ${word}\n`);
  });
});

describe("a given encoding", () => {
  it("beats the guess and has no alternatives", () => {
    const source = decode(bytesOf("'\x95\x5c'"), "windows-1252");
    expect(source.text).toBe("'•\\'");
    expect(source.alternatives()).toEqual([]);
  });

  it("yields to a mark and to UTF-16", () => {
    expect(decode(iconv.encode(SQL, "utf-8", { addBOM: true }), "gbk").text).toBe(SQL);
    expect(decode(iconv.encode(SQL, "utf-16be"), "gbk").text).toBe(SQL);
  });

  it.each([
    ["ZHS16GBK", "gbk"],
    ["SIMPLIFIED CHINESE_CHINA.ZHS16GBK", "gbk"],
    ["AL32UTF8", "utf-8"],
    ["UTF8", "utf-8"],
    ["AL16UTF16", "utf-16be"],
    ["Shift-JIS", "shift_jis"],
    ["WE8MSWIN1252", "windows-1252"],
    ["EE8ISO8859P2", "iso-8859-2"],
    ["KOI8-R", "koi8-r"],
    ["base64", undefined],
    ["utf-7", undefined],
    ["klingon", undefined],
    ["constructor", undefined],
    ["", undefined],
  ])("%j is named %s", (name, expected) => {
    expect(normalizeEncoding(name)).toBe(expected);
  });

  it("must be known", () => {
    expect(() => decode(bytesOf("a"), "klingon")).toThrow(/"klingon" is not a known encoding/);
  });
});

describe("refusals", () => {
  it.each([
    ["a PNG image", "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01"],
    ["a zip archive", "PK\x03\x04\x14\0\0\0\x08\0"],
    ["zeros", "\0".repeat(100)],
    ["a table of numbers", "\x01\0\x02\0A\0B\0\x03\0"],
  ])("%s is binary", (_, content) => {
    expect(() => decode(bytesOf(content))).toThrow(new SourceError("the file is binary, not SQL text"));
  });

  it.each(["SELECT 'a\0b' FROM dual;", "SELECT 'a\x01b\x01c' FROM dual;", "\f\f\tCOMMIT;\x1a"])("%j is text", (text) =>
    expect(decode(bytesOf(text)).text).toBe(text),
  );

  it("refuses a file over the limit", () => {
    expect(() => decode(new Uint8Array(MAX_SOURCE_BYTES + 1))).toThrow(/limit of 256 MB/);
  });

  it("refuses new text that the encoding lacks", () => {
    const source = decode(bytesOf("-- caf\xe9"));
    expect(() => source.encodeWith([{ start: 0, end: 0, text: "中" }])).toThrow(/U\+4E2D.*windows-1252/);
  });

  it("refuses edits that overlap", () => {
    const edit = { start: 0, end: 2, text: "" };
    expect(() => decode(bytesOf("abc")).encodeWith([edit, edit])).toThrow(RangeError);
  });
});

describe("losslessness", () => {
  const settings = { seed: 20, numRuns: 400 };
  const ENCODINGS = ["utf-8", "gbk", "gb18030", "big5", "shift_jis", "euc-jp", "euc-kr", "windows-1252"];
  const textByte = fc.oneof(fc.integer({ min: 0x20, max: 0xff }), fc.integer({ min: 0x30, max: 0x39 }));
  const line = fc.array(textByte, { maxLength: 40, size: "max" }).map((bytes) => Buffer.from([0x20, ...bytes, 0x0a]));

  it("gives any bytes back, or calls them binary", () => {
    const mark = fc.constantFrom("", "\xef\xbb\xbf", "\xff\xfe", "\xfe\xff");
    const property = fc.property(mark, fc.uint8Array({ maxLength: 60, size: "max" }), (start, rest) => {
      const bytes = Buffer.concat([bytesOf(start), rest]);
      let result;
      try {
        result = unedited(bytes);
      } catch (error) {
        return error instanceof SourceError && /binary|not valid utf-32/.test(error.message);
      }
      return result.equals(bytes);
    });
    fc.assert(property, { ...settings, numRuns: 2000 });
  });

  it.each([undefined, ...ENCODINGS])("keeps the bytes of text that is left or moved, in %s", (encoding) => {
    const property = fc.property(line, line, line, (first, second, third) => {
      const source = decode(Buffer.concat([first, second, third]), encoding);
      for (const reading of [source, ...source.alternatives()]) {
        const { text } = reading;
        const end = text.indexOf("\n") + 1;
        const start = text.indexOf("\n", end) + 1;
        const edited = reading.encodeWith([
          { start: 0, end, text: "" },
          { start, end: start, text: `/*${text.slice(0, end)}*/` },
        ]);
        expect(Buffer.from(edited)).toEqual(Buffer.concat([second, bytesOf("/*"), first, bytesOf("*/"), third]));
      }
    });
    fc.assert(property, settings);
  });

  it.each([
    ["a character with two codes", "shift_jis", "'\xed\x5c'"],
    ["an unassigned pair", "big5", "'\x81\x7c'"],
  ])("hides the second byte of %s", (_, encoding, content) => {
    expect(decode(bytesOf(content), encoding).text).toMatch(/^'[^\\|]+'$/);
    expect(unedited(bytesOf(content), encoding)).toEqual(bytesOf(content));
  });

  it("does not let half a character swallow the quote after it", () => {
    expect(decode(bytesOf("'\xd6\xd0\xce';"), "gbk").text).toBe("'中\udcce';");
  });
});
