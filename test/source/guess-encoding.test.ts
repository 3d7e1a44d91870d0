import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { decode } from "../../src/source/decode.js";

const SAMPLES = {
  gb18030: [
    ..."表 主键 备注 状态 学习 联通 性别 创建时间 用户ID 员工信息表 删除标志（0正常，1删除） 許功蓋 東方 張三 朱镕基 𠮷野家".split(
      " ",
    ),
    "本脚本用于创建订单系统的基础表，执行前请先备份数据库。",
  ],
  big5: [
    ..."功能 備註 客戶 許功蓋 員工資料表 建立日期 會計科目".split(" "),
    "本程式用於建立訂單系統的基本資料表，執行前請先備份。",
  ],
  shift_jis: [
    ..."表示 ソート テーブル 社員番号 顧客マスタ ポイント 予定表".split(" "),
    "このスクリプトは受注テーブルを作成します。実行前にバックアップを取ってください。",
  ],
  "windows-1252": [
    ..."café été Hélène créée numéro Größe año ação l’élève 5€ ©2020 DÉPARTEMENT “quoted” São où".split(" "),
    "Ce script crée les tables de référence ; à exécuter après la sauvegarde complète.",
  ],
  "windows-1251": [
    "Этот сценарий создаёт основные таблицы системы заказов. Перед запуском сделайте резервную копию базы данных.",
  ],
};

describe.each(Object.entries(SAMPLES))("%s", (encoding, samples) => {
  it.each(samples)("reads %s", (sample) => {
    for (const text of [`-- ${sample}\nCOMMIT;\n`, `SELECT '${sample}' FROM dual;`]) {
      expect(decode(iconv.encode(text, encoding)).text).toBe(text);
    }
  });
});

describe("alternatives", () => {
  it("offers the reading in which a second byte is a backslash", () => {
    const source = decode(iconv.encode("SELECT '表' FROM dual;", "shift_jis"));
    expect(source.text).toBe("SELECT '表' FROM dual;");
    expect(source.alternatives().map(({ text }) => text)).toContain("SELECT '•\\' FROM dual;");
  });

  it("prefers Chinese when the evidence is even, and offers the other reading", () => {
    const source = decode(iconv.encode("-- ｺｰﾄﾞ", "shift_jis"));
    expect(source.encoding).toBe("gb18030");
    expect(source.alternatives().map(({ text }) => text)).toContain("-- ｺｰﾄﾞ");
  });

  it("offers none when the evidence is clear", () => {
    expect(decode(iconv.encode("-- 员工信息表，记录部门和姓名", "gbk")).alternatives()).toEqual([]);
  });

  it("offers no reading that is full of broken characters", () => {
    const comment = "-- Список всех платежей за день, по одной строке на каждый счёт и на каждую валюту\n";
    const source = decode(iconv.encode(comment.repeat(8), "windows-1251"));
    expect(source.encoding).toBe("windows-1251");
    expect(source.alternatives().map(({ encoding }) => encoding)).not.toContain("gb18030");
  });

  it("finds the evidence after a long stretch of ASCII", () => {
    const text = `${"COMMIT;\n".repeat(50_000)}-- 員工資料表`;
    expect(decode(iconv.encode(text, "big5")).encoding).toBe("big5");
  });
});

it("reads and writes back a long list of uncommon Chinese names", () => {
  const text = "'邝昶', '蔺婕', '芮晟', '覃骞', '佟珂', '冼璟', '郗淼', '逯翊', '阚琨'\n".repeat(2000);
  const bytes = iconv.encode(text, "gbk");
  const source = decode(bytes);
  expect(source.text).toBe(text);
  expect(bytes.equals(source.encodeWith([]))).toBe(true);
});
