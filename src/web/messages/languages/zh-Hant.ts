// Traditional Chinese, as it is written in Taiwan. Model-written.

import { LIMITS } from "../../../domain/limits.ts";
import { TRASH_DAYS } from "../../../domain/queries/trash.ts";
import { IMPORT_FORMATS, type Notice, type ReadProblem } from "../../../formats/bundle.ts";
import { MAX_IMPORT_BYTES } from "../../../formats/limits.ts";
import { FORMAT_NAMES } from "../../../formats/words.ts";
import { MAX_LABEL_LENGTH, MAX_NAME_LENGTH, PASSWORD_LENGTH } from "../../../protocol/accounts.ts";
import type { Messages } from "../en.ts";
import type { RuleFacts } from "../rule-facts.ts";

const locale = "zh-Hant";
const number = (value: number): string => value.toLocaleString(locale);
const tasks = (value: number): string => `${number(value)} 項任務`;
const taskOrTasks = (value: number): string => (value === 1 ? "任務" : ` ${tasks(value)}`);
const days = (value: number): string => `${number(value)} 天`;
const list = (items: readonly string[], type: Intl.ListFormatType = "conjunction"): string =>
  new Intl.ListFormat(locale, { type }).format(items);

const UNITS = { minutely: "分鐘", hourly: "小時", daily: "天", weekly: "週", monthly: "個月", yearly: "年" };
const EVERY = {
  minutely: "每分鐘",
  hourly: "每小時",
  daily: "每天",
  weekly: "每週",
  monthly: "每月",
  yearly: "每年",
};

const nthOf = (nth: number, noun: string): string =>
  nth === -1 ? `最後一${noun}` : `${nth < 0 ? "倒數" : ""}第${Math.abs(nth)}${noun}`;

/** Those from the start come before those from the end. */
const inOrder = (numbers: readonly number[]): number[] =>
  numbers.toSorted((a, b) => Number(a < 0) - Number(b < 0));
const nthsOf = (numbers: readonly number[], noun: string): string =>
  list(inOrder(numbers).map((nth) => nthOf(nth, noun)));

/** From the largest span to the smallest, as a date is written. */
function sentence(facts: RuleFacts): string {
  const { frequency, interval, isWeekdays, positions, count, until } = facts;
  const names = isWeekdays
    ? ["工作日"]
    : facts.days.map(({ name, nth }) => (nth ? nthOf(nth, `個${name}`) : name));
  const dates = [
    ...inOrder(facts.monthDays).map((nth) => (nth > 0 ? `${nth}日` : nthOf(nth, "天"))),
    ...inOrder(facts.yearDays).map((nth) => `全年${nthOf(nth, "天")}`),
  ];
  const onDays =
    dates.length === 0
      ? list(names)
      : list(dates) + (names.length > 0 ? `（逢${list(names, "disjunction")}）` : "");
  const within = list(facts.months) + nthsOf(facts.weeks, "週") + onDays;
  const every = interval === 1 ? EVERY[frequency] : `每${interval}${UNITS[frequency]}`;
  const isEveryWeek = interval === 1 && (frequency === "weekly" || frequency === "daily");
  const period =
    isEveryWeek && within === "工作日"
      ? "每個工作日"
      : isEveryWeek && within.startsWith("星期")
        ? `每${within.replaceAll("星期", "週")}`
        : every + (within && (interval === 1 ? within : `的${within}`));
  const clock =
    list(facts.times) +
    list(facts.hours.map((hour) => `${hour}點`)) +
    nthsOf(facts.minutes, "分") +
    nthsOf(facts.seconds, "秒");
  return [
    clock ? `${period} ${clock}` : period,
    positions.length > 0 && `僅限其中${nthsOf(positions, "個")}`,
    facts.afterCompletion && "從完成時起算",
    count !== null && `共${count}次`,
    until !== null && `直到${until}`,
  ]
    .filter((part) => part !== false)
    .join("，");
}

const LONGEST_QUOTE = 80;

function problem(fault: ReadProblem): string {
  const where = [fault.file, fault.line && `第 ${fault.line} 行`].filter(Boolean).join(" ");
  return `${where && `${where}：`}${causeOf(fault)}${fault.detail ? `（${fault.detail}）` : ""}`;
}

function causeOf({ code, field, value }: ReadProblem): string {
  const shown =
    value === undefined
      ? "這個值"
      : `「${value.slice(0, LONGEST_QUOTE)}${value.length > LONGEST_QUOTE ? "…" : ""}」`;
  const subject = field ? ` ${field} 中的${shown}` : shown;
  const format = IMPORT_FORMATS.find((each) => each === value);
  return {
    tooLarge: `檔案解壓縮後超過 ${MAX_IMPORT_BYTES / 2 ** 20} MiB 的上限。`,
    empty: "檔案是空的。",
    unknownFormat: `無法辨識這個檔案。Tickmark 支援的格式有：${Object.values(FORMAT_NAMES).join("、")}。活頁簿請先另存為 CSV。`,
    wrongFormat: `這個檔案不是${format ? ` ${FORMAT_NAMES[format]} ` : "所選的"}格式。`,
    badSyntax: "無法讀取這個檔案。",
    badValue: `無法讀取${subject}。`,
    noTitleColumn: "找不到標題欄。請將其中一欄命名為「Title」。",
    newerVersion: `這個檔案來自較新的 Tickmark（格式版本 ${value}）。請先更新再匯入。`,
    dateOrder: `${subject.trim()}可能是日在前，也可能是月在前，從檔案中的其他日期也無法判斷。`,
  }[code];
}

function notice({ code, count, subject }: Notice): string {
  const some = number(count);
  const kind =
    subject === "#" ? "以 # 開頭的行" : subject === "rows above the header" ? "標題列上方的列" : subject;
  return {
    keptInNotes: `「${subject}」已寫入 ${tasks(count)}的備註。`,
    mergedIntoRepeat: `已將 ${some} 筆紀錄合併為重複任務。`,
    notTasks: `已略過 ${some} 個不含任務的項目${kind ? `：${kind}` : ""}。`,
    untitled: `已為 ${tasks(count)}補上標題。`,
    longTitle: `${some} 個標題太長，其餘部分已寫入備註。`,
    longNotes: `${tasks(count)}的備註太長，其餘部分已寫入留言。`,
    longName: `已將 ${some} 個名稱縮短為 ${LIMITS.nameLength} 個字元。`,
    parentMissing: `${some} 項子任務找不到上層任務，已放到最上層。`,
    tooDeep: `已將 ${some} 項子任務上移，以免超過 ${LIMITS.subtaskDepth} 層。`,
    inTrash: `已將 ${some} 項已刪除的任務放入垃圾桶。`,
    relativeDates: `${some} 個「明天」、「1月4日」之類的日期，已從今天或備份當天起算。`,
    zoneAssumed: `${some} 個日期沒有時區，已依${subject ? ` ${subject} ` : "你的時區"}讀取。`,
    encodingAssumed: `這個檔案不是 Unicode 編碼，已用 ${subject} 讀取。若出現亂碼，請另存為 UTF-8。`,
    todoistOmissions: "Todoist 匯出的檔案不含已完成的任務、已封存的專案和重複任務的開始日期。",
  }[code];
}

const pages = {
  inbox: "收件匣",
  today: "今天",
  upcoming: "近期",
  calendar: "行事曆",
  all: "所有任務",
  assigned: "指派給我",
  statistics: "統計",
  search: "搜尋",
  trash: "垃圾桶",
  settings: "設定",
};

export const messages: Messages = {
  locale,
  appName: "Tickmark",

  common: {
    undo: "復原",
    retry: "再試一次",
    close: "關閉",
    back: "返回",
    cancel: "取消",
    dismiss: "知道了",
    more: "更多動作",
  },

  dates: {
    locales: { dmy: locale, mdy: locale, ymd: locale },
    today: "今天",
    tomorrow: "明天",
    yesterday: "昨天",
    nextWeek: "下週",
    previousMonth: "上個月",
    nextMonth: "下個月",
    withTime: (day, time) => `${day} ${time}`,
  },

  entrance: {
    name: "使用者名稱",
    password: "密碼",
    passwordHint: `至少 ${PASSWORD_LENGTH.min} 個字元。`,
    signIn: "登入",
    signInHeading: "歡迎回來",
    expired: "登入已過期。你的變更仍保存在這部裝置上，重新登入後就會同步。",
    notNow: "稍後再說",
    setupHeading: "建立第一個帳號",
    setupIntro: "這個帳號將成為伺服器的管理員。",
    setUp: "建立帳號",
    needsLinkHeading: "就差一步",
    needsLink:
      "這部伺服器還沒有帳號。它啟動時在終端機或記錄檔中顯示了一個連結，開啟該連結即可建立第一個帳號。",
    unreachableHeading: "無法連線到伺服器",
    unreachable: "登入需要網路連線。登入之後，Tickmark 離線也能使用。",
    storageHeading: "無法開啟這部裝置上的任務",
    storage: {
      newer: "這些任務是由較新的 Tickmark 儲存的，並未更動。請更新伺服器後重新載入。",
      unavailable: "瀏覽器不允許 Tickmark 儲存資料。請允許這個網站儲存資料，或清出一些空間。",
    },
    errors: {
      wrongCredentials: "使用者名稱或密碼不正確。",
      wrongCode: "這個連結無效。請使用伺服器最近一次啟動時顯示的連結。",
      alreadySetUp: "第一個帳號已經建立，請直接登入。",
      nameTaken: "這個名稱已有人使用。",
      invalidName: `名稱須為 1 到 ${MAX_NAME_LENGTH} 個字元，且不含冒號。`,
      invalidPassword: `密碼須為 ${PASSWORD_LENGTH.min} 到 ${number(PASSWORD_LENGTH.max)} 個字元。`,
      foreignOrigin: "伺服器不認得這個網址。請在啟動時加上 --public-url。",
      offline: "無法連線到伺服器，請檢查網路後再試一次。",
    },
    tooManyAttempts: (seconds) => `嘗試次數過多，請在 ${number(seconds)} 秒後再試。`,
    otherError: "伺服器無法完成這個動作，請再試一次。",
  },

  pages,

  commandGroups: { general: "一般", goTo: "前往", inList: "在清單中", onTasks: "對一項或多項任務" },

  commands: {
    ...pages,
    addTask: "新增任務",
    palette: "尋找任務、清單或指令",
    undo: "復原",
    redo: "重做",
    addList: "新增清單",
    addSection: "新增區段",
    addFilter: "新增篩選器",
    switchLayout: "切換列表與看板",
    clearCompleted: "清除已完成",
    import: "從檔案匯入任務",
    help: "鍵盤快速鍵",
    assignee: "指派給他人",
    next: "下一項任務",
    previous: "上一項任務",
    expand: "展開子任務",
    collapse: "收合子任務",
    select: "選取",
    selectNext: "向下選取",
    selectPrevious: "向上選取",
    selectAll: "全選",
    selectNone: "結束選取",
    complete: "完成或重新開啟",
    edit: "編輯標題和備註",
    due: "設定到期日",
    repeat: "設定重複",
    priority: "設定優先順序",
    tags: "變更標籤",
    move: "移至清單或區段",
    moveUp: "上移",
    moveDown: "下移",
    nest: "設為上一項的子任務",
    unnest: "移出上層任務",
    delete: "刪除",
  },

  priorities: { high: "高", medium: "中", low: "低", none: "無優先順序" },

  colors: {
    gray: "灰色",
    red: "紅色",
    orange: "橘色",
    yellow: "黃色",
    green: "綠色",
    teal: "藍綠色",
    blue: "藍色",
    purple: "紫色",
    pink: "粉紅色",
  },

  properties: {
    due: "到期日",
    start: "開始日期",
    repeat: "重複",
    priority: "優先順序",
    tags: "標籤",
    move: "移至",
    assignee: "負責人",
    reminders: "提醒",
    none: "無",
  },

  pickers: {
    due: {
      placeholder: "輸入日期，例如「週五上午9點」",
      nothing: "還不是有效的日期。試試「週五」、「1月5日」或「3天後」。",
    },
    start: {
      placeholder: "輸入日期，例如「下週一」",
      nothing: "還不是有效的日期。試試「週五」、「1月5日」或「3天後」。",
    },
    priority: { placeholder: "優先順序", nothing: "請輸入 1、2、3 或 4。" },
    tags: { placeholder: "尋找或新增標籤", nothing: "輸入名稱，建立第一個標籤。" },
    move: { placeholder: "尋找清單或區段", nothing: "沒有這個名稱的清單或區段。" },
    assignee: { placeholder: "尋找成員", nothing: "沒有這個名字的成員。" },
    reminders: {
      placeholder: "輸入時間，或提前幾分鐘",
      nothing: "請輸入時間，例如「明天上午9點」。有到期日時，也可以設為提前提醒。",
    },
    noDate: "無日期",
    newTag: (name) => `新增標籤「${name}」`,
    time: "時間",
    addTime: "加入時間",
    setTime: "設定時間",
    removeTime: "移除時間",
    notATime: "不是有效的時間。試試「上午9點」或「17:30」。",
  },

  row: {
    starts: (when) => `${when}開始`,
    progress: (done, total) => `${total} 項子任務，已完成 ${done} 項`,
    hasNotes: "有備註",
    subtasksOf: (title) => `「${title}」的子任務`,
  },

  selection: {
    label: "已選取的任務",
    begin: "選取任務",
    count: (value) => `已選 ${number(value)} 項`,
    isSelected: "已選取",
  },

  board: { showBoard: "以看板顯示", showList: "以列表顯示", noSection: "未分區段" },

  lists: {
    name: "名稱",
    color: "顏色",
    rename: "重新命名",
    moveEarlier: "往前移",
    moveLater: "往後移",
    archive: "封存清單",
    unarchive: "取消封存",
    archived: "清單已封存",
    unarchived: "已取消封存",
    isArchived: "已封存。其中的任務只會顯示在這裡和搜尋結果中。",
    sectionMenu: (name) => `「${name}」的動作`,
    edit: { list: "編輯清單", section: "重新命名區段", filter: "編輯篩選器", tag: "重新命名標籤" },
    saved: { list: "清單已儲存", section: "區段已儲存", filter: "篩選器已儲存", tag: "標籤已重新命名" },
    delete: { list: "刪除清單", section: "刪除區段", filter: "刪除篩選器", tag: "從所有任務移除標籤" },
    deleted: {
      list: "清單已刪除",
      section: "區段已刪除，其中的任務仍在清單中。",
      filter: "篩選器已刪除",
      tag: "標籤已移除",
    },
  },

  search: {
    placeholder: "關鍵字、tag:、list:、due:today…",
    save: "儲存為篩選器",
    showAll: (query) => `顯示「${query}」的所有結果`,
    mistake: (fault, column) => `${fault}（第 ${column} 個字元）`,
    problems: {
      "too-long": `搜尋內容最多 ${number(LIMITS.queryLength)} 個字元`,
      "too-deep": `括號最多 ${LIMITS.queryDepth} 層`,
      "unclosed-quote": "少了結尾的引號",
      "unclosed-bracket": "少了右括號",
      "unopened-bracket": "少了左括號",
      "missing-term": "少了要搜尋的內容",
      "missing-value": "後面需要一個值",
      "bad-comparison": "只有 due 和 start 可以用 < 或 > 比較",
      "bad-date": "日期可以是 today、tomorrow、none、2027-01-31 或 +7d",
      "bad-priority": "優先順序可以是 high、medium、low 或 none",
      "bad-assignee": "負責人可以是 me 或 none",
      "bad-state": "is: 後面可以是 active、completed、overdue 或 repeating",
    },
  },

  activity: {
    heading: "活動紀錄",
    added: "新增了任務",
    renamed: (old) => `修改了標題，原為「${old}」`,
    notes: "編輯了備註",
    reminders: "變更了提醒",
    set: (property, value) => `${property}設為「${value}」`,
    changed: (property, old, value) => `${property}從「${old}」改為「${value}」`,
    cleared: (property, old) => `移除了${property}，原為「${old}」`,
    untagged: "移除了標籤",
    movedTo: (place) => `移至「${place}」`,
    nested: "設為子任務",
    unnested: "移出了上層任務",
    completed: "已完成",
    reopened: "已重新開啟",
    deleted: "已刪除",
    restored: "已還原",
    byAt: (who, when) => `${who} · ${when}`,
    bringBack: "還原",
    showAll: (value) => `顯示全部 ${number(value)} 筆`,
    showRecent: "只顯示最近的",
  },

  language: { name: "語言", hint: "只套用於這部裝置。變更後會重新載入。" },

  reminders: {
    heading: "提醒",
    reminder: "提醒",
    whenDue: "到期時",
    before: (span) => `提前 ${span}`,
    after: (span) => `到期後 ${span}`,
    done: "完成",
    snooze: "稍後提醒",
    snoozed: "10 分鐘後再提醒",
    assigned: (name) => `${name}將這項任務指派給你`,
    due: (date) => `${date} 到期`,
    notifications: "這部裝置的通知",
    turnOn: "開啟",
    turnOff: "關閉",
    states: {
      off: "已關閉。提醒只會顯示在開啟的 App 中。",
      on: "已開啟，App 關閉時也會通知。",
      openOnly: "只在 App 開啟時通知。無法連線到瀏覽器的推播服務。",
      blocked: "已被瀏覽器封鎖。請在瀏覽器的網站設定中允許通知。",
      unsupported: "通知需要 HTTPS，在 iPhone 上還要將 App 加入主畫面。提醒仍會顯示在開啟的 App 中。",
    },
    hour: "全天任務",
    hourHint: (time) => `提醒時間以 ${time} 為準。`,
  },

  connect: {
    heading: "連結其他 App",
    hint: "清單可以和任何支援 CalDAV 的 App 同步。選擇你的 App，取得權杖和設定步驟。",
    address: "網址",
    user: "使用者名稱",
    token: "密碼（新的權杖）",
    notHttps: "目前的連線不是 HTTPS，權杖傳送時不會加密，有些 App 會拒絕連線。",
    apps: [
      {
        name: "Tasks.org",
        steps: ["在「設定」中選擇「新增帳號」，再選擇 CalDAV。", "輸入下方的網址、使用者名稱和密碼。"],
      },
      {
        name: "DAVx⁵",
        steps: [
          "新增帳號，選擇「用網址和使用者名稱登入」。",
          "輸入下方的網址、使用者名稱和密碼。",
          "在 CalDAV 底下開啟要同步的清單。",
        ],
      },
      {
        name: "Apple 提醒事項",
        steps: [
          "在「設定」中依序打開「App」、「提醒事項」、「提醒事項帳號」。在 Mac 上，打開「提醒事項」並選擇「加入帳號」。",
          "選擇「其他」，再選擇 CalDAV 帳號。",
          "在伺服器欄位填入下方的網址，並輸入使用者名稱和密碼。",
        ],
      },
      {
        name: "Thunderbird",
        steps: [
          "選擇「新增行事曆」，再選擇「在網路上」。",
          "輸入使用者名稱，並在位置欄位填入網址。",
          "選擇「尋找行事曆」，輸入密碼，然後訂閱你的清單。",
        ],
      },
      { name: "其他 App", steps: ["新增一個 CalDAV 帳號。", "輸入下方的網址、使用者名稱和密碼。"] },
    ],
  },

  transfer: {
    heading: "匯入與匯出",
    importHeading: "匯入任務",
    import: "匯入檔案",
    choose: "選擇檔案，或拖曳到這裡",
    chooseAnother: "更換",
    formatsHint:
      "支援 Todoist、TickTick、Google Tasks、Tasks.org、Taskwarrior、Outlook、todo.txt、iCalendar，以及另存為 CSV 的試算表。",
    reading: "正在讀取檔案",
    importing: "正在匯入",
    unreadable: "瀏覽器無法開啟這個檔案。",
    stillLoading: "你的任務尚未全部同步到這部裝置，請在同步完成後再試一次。",
    problem,
    notice,
    formats: FORMAT_NAMES,
    dateOrder: "日和月的順序",
    dateOrders: { dmy: "日在前：01/02 是2月1日", mdy: "月在前：01/02 是1月2日" },
    report: "匯入報告",
    found: (value, format) => `${number(value)} 項新任務（${format}）`,
    counts: {
      completed: (value) => `${number(value)} 項已完成`,
      subtasks: (value) => `${number(value)} 項子任務`,
      withDate: (value) => `${number(value)} 項有日期`,
      repeating: (value) => `${number(value)} 項重複任務`,
      comments: (value) => `${number(value)} 則留言`,
      newLists: (value) => `${number(value)} 份新清單`,
      alreadyThere: (value) => `${number(value)} 項已存在`,
    },
    firstTasks: "前幾項任務",
    into: "匯入至",
    intoOwnLists: "檔案中原有的清單",
    columns: "欄位",
    roles: {
      title: "標題",
      notes: "備註",
      list: "清單",
      section: "區段",
      parent: "上層任務",
      id: "編號",
      tags: "標籤",
      priority: "優先順序",
      due: "到期日",
      dueTime: "到期時間",
      start: "開始日期",
      repeat: "重複",
      repeatFrom: "重複起算方式",
      reminders: "提醒",
      reminderTime: "提醒時間",
      reminderOn: "提醒開關",
      status: "是否完成",
      completedAt: "完成日期",
      createdAt: "建立日期",
      comments: "留言",
      leftover: "寫入備註",
      skip: "不匯入",
    },
    confirm: (value) => `匯入 ${tasks(value)}`,
    imported: (value) => `已匯入 ${tasks(value)}`,
    sending: "正在傳送到伺服器",
    sentLater: "已儲存在這部裝置上，連上伺服器後就會傳送。",
    sent: "已同步到伺服器。",
    undo: "復原匯入",
    finish: "完成",
    exportHeading: "匯出所有資料",
    exportHint: "JSON 包含所有資料，而且可以再次匯入。離線時也能匯出。",
    exports: { json: "JSON", ics: "iCalendar", csv: "CSV", todotxt: "todo.txt" },
    exportAs: (format) => `匯出為 ${format}`,
  },

  comments: {
    heading: "留言",
    add: "新增留言",
    send: "送出",
    menu: "留言動作",
    saved: "留言已儲存",
    deleted: "留言已刪除",
    count: (value) => `${number(value)} 則留言`,
  },

  sharing: {
    share: "共用",
    heading: (name) => `共用「${name}」`,
    summary: (members, mayEdit) => `${number(members)} 人共用${mayEdit ? "" : " · 你只能檢視"}`,
    members: "成員",
    you: "你",
    someone: "其他人",
    nobody: "不指派",
    roles: { owner: "擁有者", editor: "編輯者", viewer: "檢視者" },
    roleOf: (name) => `${name}的角色`,
    rolesExplained: "檢視者可以看到任務，編輯者還可以修改任務。",
    addPeople: "新增成員",
    addAs: (name, role) => `將${name}新增為${role}`,
    nobodyElse: "沒有可新增的人。管理員可以在「設定」中邀請。",
    needsServer: "尋找使用者需要連線到伺服器。",
    gone: "這份清單已刪除，或不再與你共用。",
    remove: (name) => `移除${name}`,
    removed: (name) => `${name}已無法檢視這份清單`,
    became: {
      owner: (name) => `${name}現在是這份清單的擁有者`,
      editor: (name) => `${name}現在可以編輯這份清單`,
      viewer: (name) => `${name}現在可以檢視這份清單`,
    },
    leave: "退出清單",
    left: "你已退出清單",
    askLeave: (name) => ({
      heading: `要退出「${name}」嗎？`,
      warning: "其中的任務會從你的裝置上移除。只有擁有者才能讓你重新加入。",
      answer: "退出",
    }),
    askHandOver: (name, owner) => ({
      heading: `要轉移「${name}」嗎？`,
      warning: `${owner}會成為擁有者，你會成為編輯者。只有對方才能將清單轉移回來。`,
      answer: "轉移",
    }),
  },

  repeats: {
    sentence,
    unreadable: (rule) => `無法辨識的規則：${rule}`,
    choices: "重複",
    current: "已選擇",
    never: "不重複",
    custom: "自訂",
    back: "返回常用選項",
    interval: "每",
    unitLabel: "單位",
    unit: (frequency) => UNITS[frequency],
    weekdays: "星期",
    monthDay: "每月的哪一天",
    onDate: (date) => `${date}日`,
    onNthWeekday: (nth, weekday) => nthOf(nth, `個${weekday}`),
    onLastDay: "最後一天",
    onOtherDays: "如下所述",
    from: "起算方式",
    froms: { due: "從到期日起算", completion: "從完成時起算" },
    ends: "結束",
    endings: { never: "永不", until: "依日期", count: "依次數" },
    until: "結束日期",
    count: "次數",
    times: () => "次",
    nextDates: "接下來的日期",
    save: "儲存",
    problems: {
      interval: (most) => `間隔須為 1 到 ${number(most)} 的整數。`,
      count: (most) => `次數須介於 1 到 ${number(most)}。`,
      until: "請選擇結束日期。",
      noDates: "沒有符合這個規則的日期。請延後結束日期，或選擇其他日子。",
    },
  },

  people: {
    offline: "目前離線。這個動作需要連線到伺服器。",
    revoke: "撤銷",
    done: "完成",
    copy: "複製",
    copied: "已複製",
    onlyHere: "此網址只能在這台電腦上使用。若要在其他裝置上使用，請先以它們連得到的網址開啟 Tickmark。",
    copyByHand: "瀏覽器不允許自動複製。內容已選取，請自行複製。",
    errors: {
      deadLink: "這個連結已用過、已過期或不完整。請向管理員索取新的連結。",
      adminOnly: "只有管理員才能這麼做。",
      notYourself: "不能對自己的帳號這麼做。",
      notFound: "它已經不存在了。",
      invalidLabel: `名稱須為 1 到 ${MAX_LABEL_LENGTH} 個字元。`,
    },
    links: {
      joinHeading: "邀請你加入",
      joinIntro: "請設定使用者名稱和密碼。這部伺服器上的其他人會看到你的名稱。",
      resetHeading: "設定新密碼",
      resetIntro: "你在其他裝置上都會被登出。",
      reset: "設定密碼",
      replaces: (name) =>
        `這個瀏覽器目前登入的是${name}，繼續就會登出該帳號。尚未同步的變更會留在這裡，直到${name}再次登入。`,
      stay: (name) => `繼續使用${name}的帳號`,
      deadHeading: "這個連結已失效",
      goOn: "前往 Tickmark",
    },
    devices: {
      heading: "裝置",
      hint: "已登入你帳號的瀏覽器。",
      name: (browser, system) => `${browser || "不明的瀏覽器"}${system && `（${system}）`}`,
      current: "這部裝置",
      lastUsed: (when) => `上次使用：${when}`,
      signOut: "登出",
      signOutOne: (name) => `登出 ${name}`,
      signedOut: (name) => `已登出 ${name}`,
    },
    tokens: {
      heading: "權杖",
      hint: "有了權杖，指令碼或其他 App 不需要密碼就能存取你的任務。",
      unnamed: "未命名的權杖",
      label: "權杖名稱",
      example: "要用在哪裡？",
      make: "建立權杖",
      made: (label) => `「${label}」的權杖`,
      madeAt: (when) => `建立時間：${when}`,
      shownOnce: "請立即複製，之後不會再顯示。",
      revokeOne: (name) => `撤銷「${name}」`,
      question: (name) => `要撤銷「${name}」嗎？`,
      warning: "使用這個權杖的 App 會立即失去存取權。這個動作無法復原。",
      revoked: (name) => `已撤銷「${name}」`,
    },
    admin: {
      heading: "使用者",
      hint: "你是這部伺服器的管理員。其他人只能透過你的連結加入。",
      you: "你（管理員）",
      invite: "邀請使用者",
      link: (name) => (name === undefined ? "邀請連結" : `${name}的密碼重設連結`),
      linkHint: (until) => `只能使用一次，之後不會再顯示。有效期限：${until}`,
      pending: (until) => `尚未使用。有效期限：${until}`,
      revoked: "連結已撤銷",
      reset: "重設密碼",
      resetOne: (name) => `重設${name}的密碼`,
      remove: "移除",
      removeOne: (name) => `移除${name}`,
      question: (name) => `要移除${name}嗎？`,
      warning: "這個帳號及其未共用的清單會永久刪除。共用的清單會留給其他成員。",
      removed: (name) => `已移除${name}`,
    },
  },

  charts: {
    onTime: "準時完成",
    noFigure: "–",
    onTimeOf: (onTime, dated) =>
      dated === 0 ? "已完成的任務都沒有到期日" : `有期限的任務：${number(onTime)}/${number(dated)}`,
    streak: "連續完成",
    days,
    longestStreak: (value) => `最長 ${days(value)}`,
    showTable: "顯示表格",
    showChart: "顯示圖表",
    byDay: "每日完成",
    byDaySummary: (total, span) => `最近 ${days(span)}完成了 ${tasks(total)}`,
    day: "日期",
    byWeek: "每週完成",
    byWeekSummary: (total, span) => `最近 ${number(span)} 週完成了 ${tasks(total)}`,
    week: "起始日期",
    thisWeek: "本週",
    bar: (period, value) => `${period}：${tasks(value)}`,
    byList: "各清單",
    byListSummary: (value) => `${number(value)} 份清單中已完成和未完成的任務`,
    list: "清單",
    listProgress: (completed, total) => `已完成 ${number(completed)}/${number(total)}`,
  },

  settings: {
    heading: "設定",
    subheading: "設定會同步到你所有的裝置。",
    automatic: "自動",
    appearance: { heading: "外觀", theme: "主題", themes: { light: "淺色", dark: "深色" } },
    dates: {
      heading: "日期與時間",
      hint: "「自動」會依照各瀏覽器的語言。",
      firstDay: "每週的第一天",
      weekExample: (first, last) => `${first}至${last}`,
      dateOrder: "日期順序",
      dateOrders: { dmy: "日、月、年", mdy: "月、日、年", ymd: "年、月、日" },
      hourCycle: "時間格式",
      hourCycles: { 12: "12 小時制", 24: "24 小時制" },
    },
    password: {
      heading: "密碼",
      hint: "變更後，其他瀏覽器會被登出。",
      current: "目前的密碼",
      next: "新密碼",
      repeated: "確認新密碼",
      submit: "變更密碼",
      changed: "密碼已變更",
      mismatch: "兩次輸入的新密碼不一致。",
      errors: { wrongPassword: "目前的密碼不正確。", signedOut: "登入已過期，請先重新登入。" },
    },
    account: {
      heading: "帳號",
      signedInAs: (name) => `目前的帳號：${name}`,
      signOutHint: "登出會清除這部裝置上的資料，已同步的任務仍會保留在伺服器上。",
      signOut: "登出",
    },
  },

  trash: {
    heading: "垃圾桶",
    subheading: `刪除的任務和清單會保留 ${days(TRASH_DAYS)}。`,
    items: "已刪除的任務和清單",
    empty: { heading: "垃圾桶是空的", hint: "刪除的項目會暫時放在這裡，方便你找回。" },
    subtasks: (value) => `${number(value)} 項子任務`,
    listOf: (value) => (value === 0 ? "空的清單" : `清單，含 ${tasks(value)}`),
    daysLeft: (value) => (value === 0 ? "即將清除" : `還剩 ${days(value)}`),
    restore: "還原",
    restoreNamed: (name) => `還原「${name}」`,
    restoredTask: (name) => `任務已還原至「${name}」`,
    restoredList: "清單已還原",
    purge: "永久刪除",
    purgeNamed: (name) => `永久刪除「${name}」`,
    purgeQuestion: "要永久刪除嗎？",
    purgeWarning: (name, holds) =>
      `「${name}」${holds === 0 ? "" : `及其中的 ${tasks(holds)}`}會從所有裝置上刪除。這個動作無法復原。`,
    purgeAll: "清空垃圾桶",
    purgeAllQuestion: "要清空垃圾桶嗎？",
    purgeAllWarning: (value) => `${number(value)} 個項目會從所有裝置上刪除。這個動作無法復原。`,
    purged: (value) => `已永久刪除 ${number(value)} 個項目`,
  },

  shell: {
    tabs: "捷徑",
    lists: "清單",
    filters: "篩選器",
    tags: "標籤",
    archived: "已封存的清單",
    navigation: "主選單",
    openMenu: "開啟選單",
    openTasks: (value) => `${number(value)} 項未完成的任務`,
    signOutHeading: "要登出並捨棄變更嗎？",
    signOutWarning: (unsent) => `這部裝置上有 ${number(unsent)} 項變更尚未同步。登出會清除這部裝置上的資料。`,
    signOutAnyway: "仍要登出",
    needsHttps: "離線啟動和安裝需要 HTTPS。",
    newVersion: "有新版本可用",
    update: "更新",
  },

  list: {
    tasks: "任務",
    show: "顯示",
    filters: { all: "全部", active: "未完成", completed: "已完成" },
    menu: "清單動作",
    sortBy: "排序",
    sorts: { hand: "手動排序", due: "依到期日", priority: "依優先順序", title: "依標題" },
    sortByHand: "改為手動排序後，才能自行調整任務的順序。",
    overdue: "已逾期",
    reschedule: "改期",
    refresh: "重新整理",
    refreshing: "正在重新整理",
    empty: {
      list: { heading: "這份清單是空的", hint: "新增一項任務，或從其他清單拖曳過來。" },
      today: {
        heading: "今天沒有任務",
        hint: "今天到期和已逾期的任務會出現在這裡。新增一項，或好好享受這一天。",
      },
      upcoming: {
        heading: "還沒有安排",
        hint: "有日期的任務會逐日顯示在這裡。試試新增「週五打電話給銀行」。",
      },
      day: { heading: "這一天沒有任務", hint: "新增一項任務，或拖曳一項過來。" },
      tag: { heading: "沒有任務使用這個標籤", hint: "在這裡新增，或在新任務中用 @ 輸入標籤。" },
      search: { heading: "找不到結果", hint: "沒有符合的任務。試試減少關鍵字。" },
      blankSearch: {
        heading: "搜尋任務",
        hint: '可以使用關鍵字、"詞組"、tag:、list:、priority:high、is:overdue 或 due<=+7d，並用 and、or、not 和括號組合。',
      },
      assigned: { heading: "沒有指派給你的任務", hint: "共用清單中由你負責的任務會顯示在這裡。" },
      missing: { heading: "找不到", hint: "它可能已被刪除，或不再與你共用。" },
      all: { heading: "還沒有任務", hint: "把掛心的事記在這裡，先新增一項吧。" },
      active: { heading: "全都做完了", hint: "未完成的任務會顯示在這裡。想到了就新增一項。" },
      completed: { heading: "還沒有完成的任務", hint: "勾選完成的任務會保留在這裡。" },
    },
  },

  broken: {
    heading: "無法顯示這個部分",
    hint: "你的任務都還在。連上網路後重新載入，通常就能恢復。",
    reload: "重新載入",
  },

  loadFailed: { heading: "無法載入任務", hint: "任務尚未同步到這部裝置，或無法讀取儲存空間。" },

  add: {
    sheet: "新任務",
    hint: "試試：明天下午3點開會 @工作 p1",
    title: "新增任務",
    notes: "備註",
    showNotes: "新增備註",
    submit: "新增",
    subtask: "新增子任務",
    suggestions: "建議",
    addTo: (heading) => `新增至「${heading}」`,
    dropAim: (heading) => `不要新增至「${heading}」`,
    keepAsText: (meaning) => `${meaning}：改回文字`,
    repeatFrom: (rule, first) => `${rule}，第一次：${first}`,
    addLines: (value) => `新增 ${tasks(value)}`,
    joinLines: "當作一項任務",
  },

  detail: {
    label: "任務詳細資料",
    title: "標題",
    notes: "備註",
    notesPlaceholder: "新增備註",
    edit: "編輯",
    save: "儲存",
    delete: "刪除",
    restore: "還原",
    inTrash: "這項任務已刪除。",
    subtasks: "子任務",
    skip: "略過",
    overdue: (when) => `${when}（已逾期）`,
    notFound: { heading: "找不到任務", hint: "它可能已被刪除，或屬於其他帳號。" },
  },

  statistics: {
    active: "未完成",
    completed: "已完成",
    total: (value) => `共 ${tasks(value)}`,
    empty: { heading: "還沒有統計資料", hint: "新增幾項任務後，這裡會顯示完成的情形。" },
  },

  done: {
    added: (value) => `已新增${taskOrTasks(value)}`,
    addedTo: (name) => `已新增至「${name}」`,
    saved: (value) => `已儲存${taskOrTasks(value)}`,
    completed: (value) => `已完成${taskOrTasks(value)}`,
    advanced: (next) => `已完成。下一次：${next}`,
    skipped: "已跳到下一次",
    reopened: (value) => `已重新開啟${taskOrTasks(value)}`,
    moved: (value) => `已移動${taskOrTasks(value)}`,
    movedTo: (value, place) => `已將${taskOrTasks(value)}移至「${place}」`,
    deleted: (value) => `已刪除${taskOrTasks(value)}`,
    restored: "任務已還原",
    cleared: (value) => `已清除 ${number(value)} 項已完成的任務`,
  },

  undo: {
    undone: "已復原",
    redone: "已重做",
    nothingToRedo: "沒有可以重做的動作。",
    nothing: "沒有可以復原的動作。",
    overtaken: "之後又有新的變更，因此維持不變。",
  },

  refusals: {
    notFound: "它已不存在，或不再與你共用。",
    readOnly: "你可以檢視這份清單，但不能修改。",
    ownerOnly: "只有清單的擁有者才能這麼做。",
    authorOnly: "只有留言的人才能修改這則留言。",
    ownerStays: "清單不能沒有擁有者。請先轉移給其他人。",
    notMember: "對方不是這份清單的成員。",
    noSuchPerson: "對方在這部伺服器上沒有帳號。",
    blankComment: "留言不能空白。",
    commentTooLong: `留言最多 ${number(LIMITS.notesLength)} 個字元。`,
    idTaken: "它已經存在。",
    blankTitle: "任務需要標題。",
    titleTooLong: `標題最多 ${number(LIMITS.titleLength)} 個字元。`,
    notesTooLong: `備註最多 ${number(LIMITS.notesLength)} 個字元。`,
    blankName: "名稱不能空白。",
    nameTooLong: `名稱最多 ${LIMITS.nameLength} 個字元。`,
    tooManyTags: `每項任務最多 ${LIMITS.tagsPerTask} 個標籤。`,
    tooDeep: `子任務最多 ${LIMITS.subtaskDepth} 層。`,
    cycle: "不能將任務移到它自己的子任務底下。",
    inboxIsFixed: "收件匣不能修改或刪除。",
    queryTooLarge: `搜尋內容最多 ${number(LIMITS.queryLength)} 個字元，括號最多 ${LIMITS.queryDepth} 層。`,
    overtaken: "之後又有新的變更，因此維持不變。",
    malformed: "伺服器無法辨識這項變更，它的版本可能比 App 舊。",
  },

  sync: {
    heading: "同步",
    badge: (state) => `同步狀態：${state}`,
    synced: "已同步",
    connecting: "連線中",
    receiving: (remaining) => `載入中 · 還剩 ${number(remaining)} 項`,
    sending: (unsent) => `正在傳送 ${number(unsent)} 項變更`,
    offline: (unsent) => (unsent === 0 ? "離線" : `離線 · ${number(unsent)} 項變更待同步`),
    attention: "需要處理",
    explanations: {
      synced: "這部裝置上的所有內容都已同步到伺服器。",
      connecting: "正在向伺服器查詢更新。",
      receiving: "正在取得任務。已載入的任務現在就可以使用。",
      sending: "你的變更已儲存在這部裝置上，正在傳送到伺服器。",
      offline: "照常使用即可。變更會儲存在這部裝置上，連上伺服器後自動傳送。",
      storage: "這部裝置的儲存空間有問題，最近的變更尚未儲存。請不要關閉這個分頁。",
      signedOut: "登入已過期。重新登入前，變更會儲存在這部裝置上。",
      refused: "伺服器拒絕了部分變更。",
      failing: "伺服器發生錯誤。變更已儲存在這部裝置上，稍後會再試。",
    },
    refreshFailed: {
      offline: "無法連線到伺服器。",
      signedOut: "請重新登入以同步。",
      failing: "伺服器發生錯誤。",
      storage: "這部裝置的儲存空間有問題。",
    },
    syncNow: "立即同步",
    review: "查看",
    refusedHeading: "無法儲存",
  },
};
