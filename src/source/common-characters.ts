/** Frequent characters of everyday and business writing. They tell short texts apart; the rest is judged by code range. */
const SHARED =
  "的一是不了在人有我他中大上到以要就出也你生能而子那得于下自之年作用道行所然家事成方多法如都同当起看定天分好小部其主理心本前但因只想日者意力它把十民第公此已工使情明性知全三又点正外高由很最重物手向文相被利二或等新己制身果加西月合回特代内信表化老世位次度任常先海通教原提立比水名真走各入口平系活更打女四神何安少才反受目量感建做接必件管期市直命山金指克保至形社便空治展科司五基非白界光放即像且思王完式色路南品告求程北死交取格望共清今切收根段往算号字数据序列索引户值型源客商售存单额付款支服息址地省区域姓男限角密登修改除增添插查始束止失功异志配置注述包函量返例布模版批件料库号称状否默初零六七八九百千万京州";
const SIMPLIFIED =
  "这个们来为国说时会对着过发后里种经么学现没动还进样开从实无与长机关业将两间问并应战头体产话给门东员办处义几条气尔总电务场计资许统队决马书则却达强难权设记类转张该传观让识带导运步联济亲极际编码创测试订录态输参错误删询视图键标签价费账银财货仓购销项级组织构属规审报显结临备认证储触连选择检验载页户请获执调环变闭启线网邮终约";
const TRADITIONAL =
  "這個們來為國說時會對著過發後裡種經麼學現沒動還進樣開從實無與長機關業將兩間問並應戰頭體產話給門東員辦處義幾條氣總電務場計資許統隊決馬書則達強難權設記類轉張該傳觀讓識帶導運聯際編碼創測試訂錄態輸參錯誤刪詢視圖鍵標價費帳銀財貨倉購銷項級組織構屬規審報顯結臨備認證儲觸連選擇檢驗載頁戶請獲執調環變閉啟線網郵終約數據號單額庫稱狀點當區異欄檔訊註內台";
const JAPANESE = "顧検処込択険円歳様売単発実図変対応帳払残歴届氏住番社";

let cached: ReadonlySet<string> | undefined;

export function isCommonIdeograph(character: string): boolean {
  cached ??= new Set(SHARED + SIMPLIFIED + TRADITIONAL + JAPANESE);
  return cached.has(character);
}
