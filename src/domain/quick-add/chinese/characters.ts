/** Pairs of a character and the one that it is read as: Traditional as Simplified, for the words that matter here. */
const PAIRS =
  "點点後后週周禮礼號号個个兩两鐘钟時时這这間间〇零記记請请與与從从為为於于麼么兒儿買买賣卖還还給给發发寫写讀读開开繳缴訂订約约問问練练學学換换澆浇餵喂帶带見见關关辦办報报銷销續续聯联絡络繫系準准備备參参檢检復复複复確确認认對对帳账會会試试體体掃扫運运動动組组遊游預预處处頭头來来臺台習习價价";

const READ_AS = new Map(
  Array.from({ length: PAIRS.length / 2 }, (_, pair) => [PAIRS.charAt(2 * pair), PAIRS.charAt(2 * pair + 1)]),
);

const FULL_WIDTH_OFFSET = 0xfee0;

/** One script and narrow figures and signs. Every offset stays as it is. */
export function simplified(text: string): string {
  return text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/[〇一-鿿]/g, (character) => READ_AS.get(character) ?? character);
}

const DIGITS = "零一二三四五六七八九";

/** A pattern for a number: in figures or, below a hundred, in characters. */
export const NUMBER =
  "(?:\\d{1,3}|[二三四五六七八九]?十[一二三四五六七八九]?|零?[一二三四五六七八九]|[零两])";

export function numberOf(text: string): number {
  if (/^\d/.test(text)) return Number(text);
  const digit = (character: string): number => (character === "两" ? 2 : DIGITS.indexOf(character));
  const [tens = "", ones] = text.split("十");
  return ones === undefined ? digit(text.slice(-1)) : 10 * digit(tens || "一") + digit(ones || "零");
}
