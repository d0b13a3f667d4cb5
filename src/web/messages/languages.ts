/** Which of the offered languages suits the first of the wanted ones that any does. Scripts count: zh-TW is zh-Hant. */
export function bestLanguage(wanted: readonly string[], offered: readonly string[]): string | undefined {
  const keyOf = (tag: string): string => {
    try {
      const { language, script } = new Intl.Locale(tag).maximize();
      return `${language}-${script}`;
    } catch {
      return tag;
    }
  };
  return wanted.flatMap((tag) => offered.filter((each) => keyOf(each) === keyOf(tag)))[0];
}

/** A language's name in that language, which is how someone who cannot read the present one finds it. */
export function nameOfLanguage(tag: string): string {
  return new Intl.DisplayNames(tag, { type: "language" }).of(tag) ?? tag;
}
