import { todayOf } from "../../dates/zone.ts";
import { TAKEN, type DateContext, type Language, type Phrase, type When } from "../language.ts";
import { simplified } from "./characters.ts";
import { readPhrase, type Reading } from "./phrase.ts";

/** Both scripts. No spaces mark the words, so a date is known by what stands on either side of it. */
export const chinese: Language = { phrasesIn, readWhole };

const EDGE = `[\\s,;。!${TAKEN}]`;
const MAY_LEAD = new RegExp(`(?:^|${EDGE}|我们?|记得|请)$`);
const ENDS = new RegExp(`^(?:$|${EDGE})`);
const BY = /^[之以]?前(?![往去台端])/;

/** These make the date a part of what the task is about, or one end of a range. */
const TIED_BEFORE = /[到至或和从为于~–—-]\s*$/;
const TIED_AFTER =
  /^\s*(?:[的或~–—-]|[到至和](?:\s|[\d一二两三四五六七八九十明后下周星礼晚中])|[之以]?后|左右|那|.?什么)/;

/** What a task begins with. Something must follow a verb of one character, which leaves 每周一练 alone. */
const OPENS_A_TASK =
  /^(?:[买卖交还去给打发写读看做开取拿送寄付缴订约找问修洗倒吃喝跑练学背查改换浇喂带接见关办扫陪把跟和帮要用回].|整理|提交|提醒|完成|准备|参加|检查|复习|复诊|确认|联[系络]|报[名销]|续[签费约]|预[约订]|处理|更新|备份|清理|收拾|安排|前往|出[发差]|起床|睡觉|早点|记[得账]|对账|[上下][班课]|[例组周]会|面试|考试|体检|聚餐|值班|健身|运动|游泳|大扫除)/;
/** The few that do not also begin a thing which is counted or numbered, as 打印机 and 看法 do. */
const OPENS_ONLY_A_TASK = /^(?:交(?![换通叉流])|[还缴去给买吃]|接(?![口线头])|开会|出发|起床|睡觉|面试)/;

/** Longer than any phrase, or than the words beside it that count. */
const REACH = 40;

function readWhole(text: string, { here }: DateContext): When | undefined {
  // Plain figures are read alike in every language.
  if (/^[ -~]*$/.test(text)) return undefined;
  const plain = simplified(text).trim();
  const reading = readPhrase(plain, here);
  return reading?.length === plain.length ? reading.when : undefined;
}

function phrasesIn(title: string, { here }: DateContext): Phrase[] {
  if (!/\p{sc=Han}/u.test(title)) return [];
  const text = simplified(title);
  const today = todayOf(here);
  const phrases: Phrase[] = [];
  for (let start = 0; start < text.length; start += 1) {
    const reading = readPhrase(text.slice(start, start + REACH), here);
    if (!reading) continue;
    const { when, length } = reading;
    const end = start + length + (BY.exec(text.slice(start + length))?.[0].length ?? 0);
    const [before, after] = [text.slice(Math.max(0, start - REACH), start), text.slice(end, end + REACH)];
    // Nobody sets a new task for a day that has gone.
    if (when && (when.day ?? today) >= today && standsApart(reading, before, after))
      phrases.push({ start, end, when });
    start = end - 1;
  }
  return phrases;
}

/** Whether the title is whole without the words between `before` and `after`. */
function standsApart({ certainty }: Reading, before: string, after: string): boolean {
  if (!MAY_LEAD.test(before) || TIED_BEFORE.test(before) || TIED_AFTER.test(after)) return false;
  if (certainty === "weak") return OPENS_ONLY_A_TASK.test(after.trimStart());
  return certainty === "firm" || ENDS.test(after) || OPENS_A_TASK.test(after);
}
