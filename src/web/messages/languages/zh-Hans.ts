// Simplified Chinese, model-written.

import { LIMITS } from "../../../domain/limits.ts";
import { TRASH_DAYS } from "../../../domain/queries/trash.ts";
import { IMPORT_FORMATS, type Notice, type ReadProblem } from "../../../formats/bundle.ts";
import { MAX_IMPORT_BYTES } from "../../../formats/limits.ts";
import { FORMAT_NAMES } from "../../../formats/words.ts";
import { MAX_LABEL_LENGTH, MAX_NAME_LENGTH, PASSWORD_LENGTH } from "../../../protocol/accounts.ts";
import type { Messages } from "../en.ts";
import type { RuleFacts } from "../rule-facts.ts";

const locale = "zh-Hans";
const number = (value: number): string => value.toLocaleString(locale);
const tasks = (value: number): string => `${number(value)} 个任务`;
const taskOrTasks = (value: number): string => (value === 1 ? "任务" : ` ${tasks(value)}`);
const days = (value: number): string => `${number(value)} 天`;
const list = (items: readonly string[], type: Intl.ListFormatType = "conjunction"): string =>
  new Intl.ListFormat(locale, { type }).format(items);

const UNITS = { minutely: "分钟", hourly: "小时", daily: "天", weekly: "周", monthly: "个月", yearly: "年" };
const EVERY = {
  minutely: "每分钟",
  hourly: "每小时",
  daily: "每天",
  weekly: "每周",
  monthly: "每月",
  yearly: "每年",
};

const nthOf = (nth: number, noun: string): string =>
  nth === -1 ? `最后一${noun}` : `${nth < 0 ? "倒数" : ""}第${Math.abs(nth)}${noun}`;

/** Those from the start come before those from the end. */
const inOrder = (numbers: readonly number[]): number[] =>
  numbers.toSorted((a, b) => Number(a < 0) - Number(b < 0));
const nthsOf = (numbers: readonly number[], noun: string): string =>
  list(inOrder(numbers).map((nth) => nthOf(nth, noun)));

const MONTHS = "一 二 三 四 五 六 七 八 九 十 十一 十二".split(" ");

/** Intl names a month alone 三月, but beside a date it is 3月. */
const inFigures = (month: string): string =>
  month.replace(/^\D+(?=月)/, (name) => String(MONTHS.indexOf(name) + 1));

/** From the largest span to the smallest, as a date is written. */
function sentence(facts: RuleFacts): string {
  const { frequency, interval, isWeekdays, positions, count, until } = facts;
  const names = isWeekdays
    ? ["工作日"]
    : facts.days.map(({ name, nth }) => (nth ? nthOf(nth, `个${name}`) : name));
  const dates = [
    ...inOrder(facts.monthDays).map((nth) => (nth > 0 ? `${nth}日` : nthOf(nth, "天"))),
    ...inOrder(facts.yearDays).map((nth) => `全年${nthOf(nth, "天")}`),
  ];
  const onDays =
    dates.length === 0
      ? list(names)
      : list(dates) + (names.length > 0 ? `（逢${list(names, "disjunction")}）` : "");
  const within = list(facts.months.map(inFigures)) + nthsOf(facts.weeks, "周") + onDays;
  const every = interval === 1 ? EVERY[frequency] : `每${interval}${UNITS[frequency]}`;
  const isEveryWeek = interval === 1 && (frequency === "weekly" || frequency === "daily");
  const period =
    isEveryWeek && within === "工作日"
      ? "每个工作日"
      : isEveryWeek && within.startsWith("星期")
        ? `每${within.replaceAll("星期", "周")}`
        : every + (within && (interval === 1 ? within : `的${within}`));
  const clock =
    list(facts.times) +
    list(facts.hours.map((hour) => `${hour}点`)) +
    nthsOf(facts.minutes, "分") +
    nthsOf(facts.seconds, "秒");
  return [
    clock ? `${period} ${clock}` : period,
    positions.length > 0 && `仅限其中${nthsOf(positions, "个")}`,
    facts.afterCompletion && "从完成时算起",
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
      ? "该值"
      : `“${value.slice(0, LONGEST_QUOTE)}${value.length > LONGEST_QUOTE ? "…" : ""}”`;
  const subject = field ? ` ${field} 中的${shown}` : shown;
  const format = IMPORT_FORMATS.find((each) => each === value);
  return {
    tooLarge: `文件解压后超过了 ${MAX_IMPORT_BYTES / 2 ** 20} MiB 的上限。`,
    empty: "文件是空的。",
    unknownFormat: `无法识别此文件。Tickmark 支持的格式有：${Object.values(FORMAT_NAMES).join("、")}。工作簿请先另存为 CSV。`,
    wrongFormat: `此文件不是${format ? ` ${FORMAT_NAMES[format]} ` : "所选的"}格式。`,
    badSyntax: "无法读取此文件。",
    badValue: `无法读取${subject}。`,
    noTitleColumn: "找不到标题列。请把其中一列的表头改为“Title”。",
    newerVersion: `此文件来自较新的 Tickmark（格式版本 ${value}）。请先更新再导入。`,
    dateOrder: `${subject.trim()}既可能日在前，也可能月在前，从文件中的其他日期也无法判断。`,
  }[code];
}

function notice({ code, count, subject }: Notice): string {
  const some = number(count);
  const kind =
    subject === "#" ? "以 # 开头的行" : subject === "rows above the header" ? "表头上方的行" : subject;
  return {
    keptInNotes: `“${subject}”已写入 ${tasks(count)}的备注。`,
    mergedIntoRepeat: `已将 ${some} 条记录合并为重复任务。`,
    notTasks: `已跳过 ${some} 项不含任务的内容${kind ? `：${kind}` : ""}。`,
    untitled: `已为 ${tasks(count)}补上标题。`,
    longTitle: `${some} 个标题过长，其余部分已写入备注。`,
    longNotes: `${tasks(count)}的备注过长，其余部分已写入评论。`,
    longName: `已将 ${some} 个名称缩短至 ${LIMITS.nameLength} 个字符。`,
    parentMissing: `${some} 个子任务找不到父任务，已放到顶层。`,
    tooDeep: `已将 ${some} 个子任务上移，以免超过 ${LIMITS.subtaskDepth} 层。`,
    inTrash: `已将 ${some} 个已删除的任务放入回收站。`,
    relativeDates: `${some} 个“明天”“1月4日”之类的日期，已从今天或备份当天算起。`,
    zoneAssumed: `${some} 个日期没有时区，已按${subject ? ` ${subject} ` : "你的时区"}读取。`,
    encodingAssumed: `此文件不是 Unicode 编码，已按 ${subject} 读取。如有乱码，请另存为 UTF-8。`,
    todoistOmissions: "Todoist 导出的文件不含已完成的任务、已归档的项目和重复任务的开始日期。",
  }[code];
}

const pages = {
  inbox: "收件箱",
  today: "今天",
  upcoming: "计划",
  calendar: "日历",
  all: "所有任务",
  assigned: "指派给我",
  statistics: "统计",
  search: "搜索",
  trash: "回收站",
  settings: "设置",
};

export const messages: Messages = {
  locale,
  appName: "Tickmark",

  common: {
    undo: "撤销",
    retry: "重试",
    close: "关闭",
    back: "返回",
    cancel: "取消",
    dismiss: "知道了",
    more: "更多操作",
  },

  dates: {
    locales: { dmy: locale, mdy: locale, ymd: locale },
    today: "今天",
    tomorrow: "明天",
    yesterday: "昨天",
    nextWeek: "下周",
    previousMonth: "上个月",
    nextMonth: "下个月",
    withTime: (day, time) => `${day} ${time}`,
  },

  entrance: {
    name: "用户名",
    password: "密码",
    passwordHint: `至少 ${PASSWORD_LENGTH.min} 个字符。`,
    signIn: "登录",
    signInHeading: "欢迎回来",
    expired: "登录已失效。你的更改仍保存在本设备上，重新登录后即会同步。",
    notNow: "以后再说",
    setupHeading: "创建第一个账号",
    setupIntro: "它将成为这台服务器的管理员。",
    setUp: "创建账号",
    needsLinkHeading: "还差一步",
    needsLink: "这台服务器还没有账号。它启动时在终端或日志中输出了一个链接，打开该链接即可创建第一个账号。",
    unreachableHeading: "无法连接服务器",
    unreachable: "登录需要联网。登录之后，Tickmark 离线也能使用。",
    storageHeading: "无法打开本设备上的任务",
    storage: {
      newer: "这些任务由较新的 Tickmark 保存，未作任何改动。请更新服务器后重新加载。",
      unavailable: "浏览器不允许 Tickmark 保存数据。请允许此网站保存数据，或腾出一些空间。",
    },
    errors: {
      wrongCredentials: "用户名或密码不正确。",
      wrongCode: "此链接无效。请使用服务器最近一次启动时输出的链接。",
      alreadySetUp: "第一个账号已经创建，请直接登录。",
      nameTaken: "此用户名已被使用。",
      invalidName: `用户名须为 1 到 ${MAX_NAME_LENGTH} 个字符，且不含冒号。`,
      invalidPassword: `密码须为 ${PASSWORD_LENGTH.min} 到 ${number(PASSWORD_LENGTH.max)} 个字符。`,
      foreignOrigin: "服务器不认识此地址。请在启动时加上 --public-url。",
      offline: "无法连接服务器，请检查网络后重试。",
    },
    tooManyAttempts: (seconds) => `尝试次数过多，请在 ${number(seconds)} 秒后重试。`,
    otherError: "服务器未能完成操作，请重试。",
  },

  pages,

  commandGroups: { general: "通用", goTo: "前往", inList: "在清单中", onTasks: "对一个或多个任务" },

  commands: {
    ...pages,
    addTask: "添加任务",
    palette: "查找任务、清单或命令",
    undo: "撤销",
    redo: "重做",
    addList: "新建清单",
    addSection: "新建分组",
    addFilter: "新建过滤器",
    switchLayout: "切换列表与看板",
    clearCompleted: "清除已完成",
    import: "从文件导入任务",
    help: "键盘快捷键",
    assignee: "指派给他人",
    next: "下一个任务",
    previous: "上一个任务",
    expand: "展开子任务",
    collapse: "收起子任务",
    select: "选择",
    selectNext: "向下选择",
    selectPrevious: "向上选择",
    selectAll: "全选",
    selectNone: "退出选择",
    complete: "完成或重新打开",
    edit: "编辑标题和备注",
    due: "设置截止日期",
    repeat: "设置重复",
    priority: "设置优先级",
    tags: "更改标签",
    move: "移到清单或分组",
    moveUp: "上移",
    moveDown: "下移",
    nest: "设为上一个任务的子任务",
    unnest: "移出父任务",
    delete: "删除",
  },

  priorities: { high: "高", medium: "中", low: "低", none: "无优先级" },

  colors: {
    gray: "灰色",
    red: "红色",
    orange: "橙色",
    yellow: "黄色",
    green: "绿色",
    teal: "青色",
    blue: "蓝色",
    purple: "紫色",
    pink: "粉色",
  },

  properties: {
    due: "截止日期",
    start: "开始日期",
    repeat: "重复",
    priority: "优先级",
    tags: "标签",
    move: "移到",
    assignee: "负责人",
    reminders: "提醒",
    none: "无",
  },

  pickers: {
    due: {
      placeholder: "输入日期，如“周五上午9点”",
      nothing: "还不是有效的日期。试试“周五”“1月5日”或“3天后”。",
    },
    start: {
      placeholder: "输入日期，如“下周一”",
      nothing: "还不是有效的日期。试试“周五”“1月5日”或“3天后”。",
    },
    priority: { placeholder: "优先级", nothing: "请输入 1、2、3 或 4。" },
    tags: { placeholder: "查找或新建标签", nothing: "输入名称，创建第一个标签。" },
    move: { placeholder: "查找清单或分组", nothing: "没有这个名称的清单或分组。" },
    assignee: { placeholder: "查找成员", nothing: "没有这个名字的成员。" },
    reminders: {
      placeholder: "输入时间，或提前的分钟数",
      nothing: "请输入时间，如“明天上午9点”。有截止日期时，也可以设为提前提醒。",
    },
    noDate: "无日期",
    newTag: (name) => `新建标签“${name}”`,
    time: "时间",
    addTime: "添加时间",
    setTime: "设置时间",
    removeTime: "移除时间",
    notATime: "不是有效的时间。试试“上午9点”或“17:30”。",
  },

  row: {
    starts: (when) => `${when}开始`,
    progress: (done, total) => `${total} 个子任务，已完成 ${done} 个`,
    hasNotes: "有备注",
    subtasksOf: (title) => `“${title}”的子任务`,
  },

  selection: {
    label: "已选任务",
    begin: "选择任务",
    count: (value) => `已选 ${number(value)} 项`,
    isSelected: "已选择",
  },

  board: { showBoard: "看板视图", showList: "列表视图", noSection: "未分组" },

  lists: {
    name: "名称",
    color: "颜色",
    rename: "重命名",
    moveEarlier: "前移",
    moveLater: "后移",
    archive: "归档清单",
    unarchive: "取消归档",
    archived: "清单已归档",
    unarchived: "已取消归档",
    isArchived: "已归档。其中的任务只在这里和搜索结果中显示。",
    sectionMenu: (name) => `“${name}”的操作`,
    edit: { list: "编辑清单", section: "重命名分组", filter: "编辑过滤器", tag: "重命名标签" },
    saved: { list: "清单已保存", section: "分组已保存", filter: "过滤器已保存", tag: "标签已重命名" },
    delete: { list: "删除清单", section: "删除分组", filter: "删除过滤器", tag: "从所有任务中移除标签" },
    deleted: {
      list: "清单已删除",
      section: "分组已删除，其中的任务仍在清单中。",
      filter: "过滤器已删除",
      tag: "标签已移除",
    },
  },

  search: {
    placeholder: "关键词、tag:、list:、due:today…",
    save: "保存为过滤器",
    showAll: (query) => `显示“${query}”的全部结果`,
    mistake: (fault, column) => `${fault}（第 ${column} 个字符）`,
    problems: {
      "too-long": `搜索内容最多 ${number(LIMITS.queryLength)} 个字符`,
      "too-deep": `括号最多嵌套 ${LIMITS.queryDepth} 层`,
      "unclosed-quote": "缺少右引号",
      "unclosed-bracket": "缺少右括号",
      "unopened-bracket": "缺少左括号",
      "missing-term": "缺少要搜索的内容",
      "missing-value": "后面需要一个值",
      "bad-comparison": "只有 due 和 start 可以用 < 或 > 比较",
      "bad-date": "日期可以是 today、tomorrow、none、2027-01-31 或 +7d",
      "bad-priority": "优先级可以是 high、medium、low 或 none",
      "bad-assignee": "负责人可以是 me 或 none",
      "bad-state": "is: 后面可以是 active、completed、overdue 或 repeating",
    },
  },

  activity: {
    heading: "动态",
    added: "添加了任务",
    renamed: (old) => `修改了标题，原为“${old}”`,
    notes: "编辑了备注",
    reminders: "更改了提醒",
    set: (property, value) => `${property}设为“${value}”`,
    changed: (property, old, value) => `${property}从“${old}”改为“${value}”`,
    cleared: (property, old) => `移除了${property}，原为“${old}”`,
    untagged: "移除了标签",
    movedTo: (place) => `移到了“${place}”`,
    nested: "设为子任务",
    unnested: "移出了父任务",
    completed: "已完成",
    reopened: "已重新打开",
    deleted: "已删除",
    restored: "已恢复",
    byAt: (who, when) => `${who} · ${when}`,
    bringBack: "还原",
    showAll: (value) => `显示全部 ${number(value)} 条`,
    showRecent: "只显示最近的",
  },

  language: { name: "语言", hint: "仅用于本设备。更改后应用会重新加载。" },

  reminders: {
    heading: "提醒",
    reminder: "提醒",
    whenDue: "到期时",
    before: (span) => `提前${span}`,
    after: (span) => `到期后${span}`,
    done: "完成",
    snooze: "稍后提醒",
    snoozed: "10 分钟后再提醒",
    assigned: (name) => `${name}把这个任务指派给了你`,
    due: (date) => `${date} 到期`,
    notifications: "本设备的通知",
    turnOn: "开启",
    turnOff: "关闭",
    states: {
      off: "已关闭。提醒只在打开的应用内显示。",
      on: "已开启，应用关闭时也会通知。",
      openOnly: "仅在应用打开时通知。无法连接浏览器的推送服务。",
      blocked: "已被浏览器阻止。请在浏览器的网站设置中允许通知。",
      unsupported: "通知需要 HTTPS，在 iPhone 上还需将应用添加到主屏幕。提醒仍会在打开的应用内显示。",
    },
    hour: "全天任务",
    hourHint: (time) => `提醒时间以 ${time} 为准。`,
  },

  connect: {
    heading: "连接其他应用",
    hint: "清单可以与任何支持 CalDAV 的应用同步。选择你的应用，获取令牌和设置步骤。",
    address: "地址",
    user: "用户名",
    token: "密码（新令牌）",
    notHttps: "当前连接不是 HTTPS，令牌将以明文传输，有些应用会拒绝连接。",
    apps: [
      {
        name: "Tasks.org",
        steps: ["在“设置”中选择“添加账号”，再选择 CalDAV。", "输入下面的地址、用户名和密码。"],
      },
      {
        name: "DAVx⁵",
        steps: [
          "添加账号，选择“使用 URL 和用户名登录”。",
          "输入下面的地址、用户名和密码。",
          "在 CalDAV 下打开要同步的清单。",
        ],
      },
      {
        name: "Apple 提醒事项",
        steps: [
          "在“设置”中依次打开“App”“提醒事项”“提醒事项账户”。在 Mac 上，打开“提醒事项”并选择“添加账户”。",
          "选择“其他”，再选择 CalDAV 账户。",
          "将下面的地址填为服务器，并输入用户名和密码。",
        ],
      },
      {
        name: "Thunderbird",
        steps: [
          "选择“新建日历”，再选择“在网络上”。",
          "输入用户名，并将地址填为位置。",
          "选择“查找日历”，输入密码，然后订阅你的清单。",
        ],
      },
      { name: "其他应用", steps: ["添加一个 CalDAV 账号。", "输入下面的地址、用户名和密码。"] },
    ],
  },

  transfer: {
    heading: "导入与导出",
    importHeading: "导入任务",
    import: "导入文件",
    choose: "选择文件，或拖放到这里",
    chooseAnother: "更换",
    formatsHint:
      "支持 Todoist、TickTick、Google Tasks、Tasks.org、Taskwarrior、Outlook、todo.txt、iCalendar，以及另存为 CSV 的表格。",
    reading: "正在读取文件",
    importing: "正在导入",
    unreadable: "浏览器无法打开此文件。",
    stillLoading: "你的任务还没有全部同步到本设备，请在同步完成后重试。",
    problem,
    notice,
    formats: FORMAT_NAMES,
    dateOrder: "日和月的顺序",
    dateOrders: { dmy: "日在前：01/02 是2月1日", mdy: "月在前：01/02 是1月2日" },
    report: "导入报告",
    found: (value, format) => `${number(value)} 个新任务（${format}）`,
    counts: {
      completed: (value) => `${number(value)} 个已完成`,
      subtasks: (value) => `${number(value)} 个子任务`,
      withDate: (value) => `${number(value)} 个有日期`,
      repeating: (value) => `${number(value)} 个重复任务`,
      comments: (value) => `${number(value)} 条评论`,
      newLists: (value) => `${number(value)} 个新清单`,
      alreadyThere: (value) => `${number(value)} 个已存在`,
    },
    firstTasks: "前几个任务",
    into: "导入到",
    intoOwnLists: "文件中原有的清单",
    columns: "列",
    roles: {
      title: "标题",
      notes: "备注",
      list: "清单",
      section: "分组",
      parent: "父任务",
      id: "编号",
      tags: "标签",
      priority: "优先级",
      due: "截止日期",
      dueTime: "截止时间",
      start: "开始日期",
      repeat: "重复",
      repeatFrom: "重复起算方式",
      reminders: "提醒",
      reminderTime: "提醒时间",
      reminderOn: "提醒开关",
      status: "是否完成",
      completedAt: "完成日期",
      createdAt: "创建日期",
      comments: "评论",
      leftover: "写入备注",
      skip: "不导入",
    },
    confirm: (value) => `导入 ${tasks(value)}`,
    imported: (value) => `已导入 ${tasks(value)}`,
    sending: "正在发送到服务器",
    sentLater: "已保存在本设备，连上服务器后即会发送。",
    sent: "已同步到服务器。",
    undo: "撤销导入",
    finish: "完成",
    exportHeading: "导出全部数据",
    exportHint: "JSON 包含全部数据，并且可以再次导入。离线时也能导出。",
    exports: { json: "JSON", ics: "iCalendar", csv: "CSV", todotxt: "todo.txt" },
    exportAs: (format) => `导出为 ${format}`,
  },

  comments: {
    heading: "评论",
    add: "添加评论",
    send: "发送",
    menu: "评论操作",
    saved: "评论已保存",
    deleted: "评论已删除",
    count: (value) => `${number(value)} 条评论`,
  },

  sharing: {
    share: "共享",
    heading: (name) => `共享“${name}”`,
    summary: (members, mayEdit) => `${number(members)} 人共享${mayEdit ? "" : " · 你只能查看"}`,
    members: "成员",
    you: "你",
    someone: "其他人",
    nobody: "不指派",
    roles: { owner: "所有者", editor: "编辑者", viewer: "查看者" },
    roleOf: (name) => `${name}的角色`,
    rolesExplained: "查看者可以看到任务，编辑者还可以修改任务。",
    addPeople: "添加成员",
    addAs: (name, role) => `将${name}添加为${role}`,
    nobodyElse: "没有可添加的人。管理员可以在“设置”中邀请。",
    needsServer: "查找用户需要连接服务器。",
    gone: "此清单已删除，或不再与你共享。",
    remove: (name) => `移除${name}`,
    removed: (name) => `${name}已无法查看此清单`,
    became: {
      owner: (name) => `${name}现在是此清单的所有者`,
      editor: (name) => `${name}现在可以编辑此清单`,
      viewer: (name) => `${name}现在可以查看此清单`,
    },
    leave: "退出清单",
    left: "你已退出清单",
    askLeave: (name) => ({
      heading: `退出“${name}”？`,
      warning: "其中的任务将从你的设备上移除。只有所有者才能让你重新加入。",
      answer: "退出",
    }),
    askHandOver: (name, owner) => ({
      heading: `转让“${name}”？`,
      warning: `${owner}将成为所有者，你将成为编辑者。只有对方才能把清单转让回来。`,
      answer: "转让",
    }),
  },

  repeats: {
    sentence,
    unreadable: (rule) => `无法识别的规则：${rule}`,
    choices: "重复",
    current: "已选择",
    never: "不重复",
    custom: "自定义",
    back: "返回常用选项",
    interval: "每",
    unitLabel: "单位",
    unit: (frequency) => UNITS[frequency],
    weekdays: "星期",
    monthDay: "每月的哪一天",
    onDate: (date) => `${date}日`,
    onNthWeekday: (nth, weekday) => nthOf(nth, `个${weekday}`),
    onLastDay: "最后一天",
    onOtherDays: "如下所述",
    from: "起算方式",
    froms: { due: "从截止日期算起", completion: "从完成时算起" },
    ends: "结束",
    endings: { never: "永不", until: "按日期", count: "按次数" },
    until: "结束日期",
    count: "次数",
    times: () => "次",
    nextDates: "接下来的日期",
    save: "保存",
    problems: {
      interval: (most) => `间隔须为 1 到 ${number(most)} 的整数。`,
      count: (most) => `次数须在 1 到 ${number(most)} 之间。`,
      until: "请选择结束日期。",
      noDates: "没有符合此规则的日期。请推迟结束日期，或选择其他日子。",
    },
  },

  people: {
    offline: "当前处于离线状态。此操作需要连接服务器。",
    revoke: "作废",
    done: "完成",
    copy: "复制",
    copied: "已复制",
    onlyHere: "此地址只能在这台电脑上使用。要在其他设备上使用，请先用它们能访问的地址打开 Tickmark。",
    copyByHand: "浏览器不允许自动复制。内容已选中，请手动复制。",
    errors: {
      deadLink: "此链接已使用、已过期或不完整。请向管理员索取新链接。",
      adminOnly: "只有管理员才能执行此操作。",
      notYourself: "不能对自己的账号执行此操作。",
      notFound: "它已经不存在了。",
      invalidLabel: `名称须为 1 到 ${MAX_LABEL_LENGTH} 个字符。`,
    },
    links: {
      joinHeading: "邀请你加入",
      joinIntro: "请设置用户名和密码。这台服务器上的其他人会看到你的用户名。",
      resetHeading: "设置新密码",
      resetIntro: "你在其他设备上的登录都将退出。",
      reset: "设置密码",
      replaces: (name) =>
        `此浏览器当前登录的是${name}，继续将退出该账号。未同步的更改会留在这里，直到${name}再次登录。`,
      stay: (name) => `继续使用${name}的账号`,
      deadHeading: "此链接已失效",
      goOn: "前往 Tickmark",
    },
    devices: {
      heading: "设备",
      hint: "已登录你账号的浏览器。",
      name: (browser, system) => `${browser || "未知浏览器"}${system && `（${system}）`}`,
      current: "本设备",
      lastUsed: (when) => `上次使用：${when}`,
      signOut: "退出登录",
      signOutOne: (name) => `退出 ${name} 上的登录`,
      signedOut: (name) => `已退出 ${name} 上的登录`,
    },
    tokens: {
      heading: "令牌",
      hint: "有了令牌，脚本或其他应用无需密码即可访问你的任务。",
      unnamed: "未命名令牌",
      label: "令牌名称",
      example: "用在哪里？",
      make: "创建令牌",
      made: (label) => `“${label}”的令牌`,
      madeAt: (when) => `创建时间：${when}`,
      shownOnce: "请立即复制，它不会再次显示。",
      revokeOne: (name) => `作废“${name}”`,
      question: (name) => `作废“${name}”？`,
      warning: "使用此令牌的应用将立即失去访问权限。此操作无法撤销。",
      revoked: (name) => `已作废“${name}”`,
    },
    admin: {
      heading: "用户",
      hint: "你是这台服务器的管理员。其他人只能通过你的链接加入。",
      you: "你（管理员）",
      invite: "邀请用户",
      link: (name) => (name === undefined ? "邀请链接" : `${name}的密码重置链接`),
      linkHint: (until) => `仅可使用一次，且不会再次显示。有效期至：${until}`,
      pending: (until) => `尚未使用。有效期至：${until}`,
      revoked: "链接已作废",
      reset: "重置密码",
      resetOne: (name) => `重置${name}的密码`,
      remove: "移除",
      removeOne: (name) => `移除${name}`,
      question: (name) => `移除${name}？`,
      warning: "该账号及其未共享的清单将被永久删除。共享清单会留给其他成员。",
      removed: (name) => `已移除${name}`,
    },
  },

  charts: {
    onTime: "按时完成",
    noFigure: "–",
    onTimeOf: (onTime, dated) =>
      dated === 0 ? "已完成的任务都没有截止日期" : `有期限的任务：${number(onTime)}/${number(dated)}`,
    streak: "连续完成",
    days,
    longestStreak: (value) => `最长 ${days(value)}`,
    showTable: "显示表格",
    showChart: "显示图表",
    byDay: "每日完成",
    byDaySummary: (total, span) => `最近 ${days(span)}完成了 ${tasks(total)}`,
    day: "日期",
    byWeek: "每周完成",
    byWeekSummary: (total, span) => `最近 ${number(span)} 周完成了 ${tasks(total)}`,
    week: "起始日期",
    thisWeek: "本周",
    bar: (period, value) => `${period}：${tasks(value)}`,
    byList: "各清单",
    byListSummary: (value) => `${number(value)} 个清单中已完成和未完成的任务`,
    list: "清单",
    listProgress: (completed, total) => `已完成 ${number(completed)}/${number(total)}`,
  },

  settings: {
    heading: "设置",
    subheading: "设置会同步到你的所有设备。",
    automatic: "自动",
    appearance: { heading: "外观", theme: "主题", themes: { light: "浅色", dark: "深色" } },
    dates: {
      heading: "日期与时间",
      hint: "“自动”会跟随各浏览器的语言。",
      firstDay: "每周的第一天",
      weekExample: (first, last) => `${first}至${last}`,
      dateOrder: "日期顺序",
      dateOrders: { dmy: "日、月、年", mdy: "月、日、年", ymd: "年、月、日" },
      hourCycle: "时间格式",
      hourCycles: { 12: "12 小时制", 24: "24 小时制" },
    },
    password: {
      heading: "密码",
      hint: "修改后，其他浏览器将退出登录。",
      current: "当前密码",
      next: "新密码",
      repeated: "确认新密码",
      submit: "修改密码",
      changed: "密码已修改",
      mismatch: "两次输入的新密码不一致。",
      errors: { wrongPassword: "当前密码不正确。", signedOut: "登录已失效，请先重新登录。" },
    },
    account: {
      heading: "账号",
      signedInAs: (name) => `当前账号：${name}`,
      signOutHint: "退出登录会清除本设备上的数据，已同步的任务仍保留在服务器上。",
      signOut: "退出登录",
    },
  },

  trash: {
    heading: "回收站",
    subheading: `删除的任务和清单会保留 ${days(TRASH_DAYS)}。`,
    items: "已删除的任务和清单",
    empty: { heading: "回收站是空的", hint: "删除的内容会暂存在这里，方便你找回。" },
    subtasks: (value) => `${number(value)} 个子任务`,
    listOf: (value) => (value === 0 ? "空清单" : `清单，含 ${tasks(value)}`),
    daysLeft: (value) => (value === 0 ? "即将清除" : `还剩 ${days(value)}`),
    restore: "恢复",
    restoreNamed: (name) => `恢复“${name}”`,
    restoredTask: (name) => `任务已恢复到“${name}”`,
    restoredList: "清单已恢复",
    purge: "永久删除",
    purgeNamed: (name) => `永久删除“${name}”`,
    purgeQuestion: "永久删除？",
    purgeWarning: (name, holds) =>
      `“${name}”${holds === 0 ? "" : `及其中的 ${tasks(holds)}`}将从所有设备上删除。此操作无法撤销。`,
    purgeAll: "清空回收站",
    purgeAllQuestion: "清空回收站？",
    purgeAllWarning: (value) => `${number(value)} 项内容将从所有设备上删除。此操作无法撤销。`,
    purged: (value) => `已永久删除 ${number(value)} 项`,
  },

  shell: {
    tabs: "快捷入口",
    lists: "清单",
    filters: "过滤器",
    tags: "标签",
    archived: "已归档的清单",
    navigation: "主导航",
    openMenu: "打开导航",
    openTasks: (value) => `${number(value)} 个未完成任务`,
    signOutHeading: "退出登录并放弃更改？",
    signOutWarning: (unsent) => `本设备上有 ${number(unsent)} 项更改尚未同步。退出登录会清除本设备上的数据。`,
    signOutAnyway: "仍然退出",
    needsHttps: "离线启动和安装需要 HTTPS。",
    newVersion: "新版本已就绪",
    update: "更新",
  },

  list: {
    tasks: "任务",
    show: "显示",
    filters: { all: "全部", active: "未完成", completed: "已完成" },
    menu: "清单操作",
    sortBy: "排序",
    sorts: { hand: "手动排序", due: "按截止日期", priority: "按优先级", title: "按标题" },
    sortByHand: "改为手动排序后，才能自行调整任务顺序。",
    overdue: "已逾期",
    reschedule: "改期",
    refresh: "刷新",
    refreshing: "正在刷新",
    empty: {
      list: { heading: "清单是空的", hint: "添加一个任务，或从其他清单拖过来。" },
      today: {
        heading: "今天没有任务",
        hint: "今天到期和已逾期的任务会出现在这里。添加一个，或好好享受这一天。",
      },
      upcoming: { heading: "还没有计划", hint: "有日期的任务会按天显示在这里。试试添加“周五给银行打电话”。" },
      day: { heading: "这一天没有任务", hint: "添加一个任务，或拖一个过来。" },
      tag: { heading: "没有任务使用此标签", hint: "在这里添加，或在新任务中用 @ 输入标签。" },
      search: { heading: "没有找到", hint: "没有匹配的任务。试试减少关键词。" },
      blankSearch: {
        heading: "搜索任务",
        hint: '可以使用关键词、"短语"、tag:、list:、priority:high、is:overdue 或 due<=+7d，并用 and、or、not 和括号组合。',
      },
      assigned: { heading: "没有指派给你的任务", hint: "共享清单中由你负责的任务会显示在这里。" },
      missing: { heading: "未找到", hint: "它可能已被删除，或不再与你共享。" },
      all: { heading: "还没有任务", hint: "把惦记的事记在这里，先添加一个吧。" },
      active: { heading: "全部做完了", hint: "未完成的任务会显示在这里。想到了就添加一个。" },
      completed: { heading: "还没有完成的任务", hint: "勾选完成的任务会保存在这里。" },
    },
  },

  broken: {
    heading: "这部分无法显示",
    hint: "你的任务没有丢失。联网后重新加载通常即可恢复。",
    reload: "重新加载",
  },

  loadFailed: { heading: "无法加载任务", hint: "任务尚未同步到本设备，或无法读取设备存储。" },

  add: {
    sheet: "新任务",
    hint: "试试：明天下午3点开会 @工作 p1",
    title: "添加任务",
    notes: "备注",
    showNotes: "添加备注",
    submit: "添加",
    subtask: "添加子任务",
    suggestions: "建议",
    addTo: (heading) => `添加到“${heading}”`,
    dropAim: (heading) => `不添加到“${heading}”`,
    keepAsText: (meaning) => `${meaning}：改回文字`,
    repeatFrom: (rule, first) => `${rule}，首次：${first}`,
    addLines: (value) => `添加 ${tasks(value)}`,
    joinLines: "作为一个任务",
  },

  detail: {
    label: "任务详情",
    title: "标题",
    notes: "备注",
    notesPlaceholder: "添加备注",
    edit: "编辑",
    save: "保存",
    delete: "删除",
    restore: "恢复",
    inTrash: "此任务已删除。",
    subtasks: "子任务",
    skip: "跳过",
    overdue: (when) => `${when}（已逾期）`,
    notFound: { heading: "找不到任务", hint: "它可能已被删除，或属于其他账号。" },
  },

  statistics: {
    active: "未完成",
    completed: "已完成",
    total: (value) => `共 ${tasks(value)}`,
    empty: { heading: "暂无统计", hint: "添加几个任务后，这里会显示完成情况。" },
  },

  done: {
    added: (value) => `已添加${taskOrTasks(value)}`,
    addedTo: (name) => `已添加到“${name}”`,
    saved: (value) => `已保存${taskOrTasks(value)}`,
    completed: (value) => `已完成${taskOrTasks(value)}`,
    advanced: (next) => `已完成。下一次：${next}`,
    skipped: "已跳到下一次",
    reopened: (value) => `已重新打开${taskOrTasks(value)}`,
    moved: (value) => `已移动${taskOrTasks(value)}`,
    movedTo: (value, place) => `已将${taskOrTasks(value)}移到“${place}”`,
    deleted: (value) => `已删除${taskOrTasks(value)}`,
    restored: "任务已恢复",
    cleared: (value) => `已清除 ${number(value)} 个已完成的任务`,
  },

  undo: {
    undone: "已撤销",
    redone: "已重做",
    nothingToRedo: "没有可重做的操作。",
    nothing: "没有可撤销的操作。",
    overtaken: "此后又有新的更改，因此保持不变。",
  },

  refusals: {
    notFound: "它已不存在，或不再与你共享。",
    readOnly: "你可以查看此清单，但不能修改。",
    ownerOnly: "只有清单的所有者才能执行此操作。",
    authorOnly: "只有作者才能修改这条评论。",
    ownerStays: "清单不能没有所有者。请先转让给其他人。",
    notMember: "对方不是此清单的成员。",
    noSuchPerson: "对方在这台服务器上没有账号。",
    blankComment: "评论不能为空。",
    commentTooLong: `评论最多 ${number(LIMITS.notesLength)} 个字符。`,
    idTaken: "它已经存在。",
    blankTitle: "任务需要一个标题。",
    titleTooLong: `标题最多 ${number(LIMITS.titleLength)} 个字符。`,
    notesTooLong: `备注最多 ${number(LIMITS.notesLength)} 个字符。`,
    blankName: "名称不能为空。",
    nameTooLong: `名称最多 ${LIMITS.nameLength} 个字符。`,
    tooManyTags: `每个任务最多 ${LIMITS.tagsPerTask} 个标签。`,
    tooDeep: `子任务最多 ${LIMITS.subtaskDepth} 层。`,
    cycle: "不能把任务移到它自己的子任务下。",
    inboxIsFixed: "收件箱不能修改或删除。",
    queryTooLarge: `搜索内容最多 ${number(LIMITS.queryLength)} 个字符，括号最多 ${LIMITS.queryDepth} 层。`,
    overtaken: "此后又有新的更改，因此保持不变。",
    malformed: "服务器无法识别此更改，它的版本可能比应用旧。",
  },

  sync: {
    heading: "同步",
    badge: (state) => `同步状态：${state}`,
    synced: "已同步",
    connecting: "正在连接",
    receiving: (remaining) => `正在加载 · 还剩 ${number(remaining)} 项`,
    sending: (unsent) => `正在发送 ${number(unsent)} 项更改`,
    offline: (unsent) => (unsent === 0 ? "离线" : `离线 · ${number(unsent)} 项更改待同步`),
    attention: "需要处理",
    explanations: {
      synced: "本设备上的所有内容都已同步到服务器。",
      connecting: "正在向服务器查询更新。",
      receiving: "正在获取任务。已加载的任务现在就可以使用。",
      sending: "你的更改已保存在本设备上，正在发送到服务器。",
      offline: "照常使用即可。更改会保存在本设备上，连上服务器后自动发送。",
      storage: "本设备的存储出了问题，最近的更改尚未保存。请不要关闭此页面。",
      signedOut: "登录已失效。重新登录前，更改会保存在本设备上。",
      refused: "服务器拒绝了部分更改。",
      failing: "服务器出错了。更改已保存在本设备上，稍后会重试。",
    },
    refreshFailed: {
      offline: "无法连接服务器。",
      signedOut: "请重新登录以同步。",
      failing: "服务器出错了。",
      storage: "本设备的存储出了问题。",
    },
    syncNow: "立即同步",
    review: "查看",
    refusedHeading: "未能保存",
  },
};
