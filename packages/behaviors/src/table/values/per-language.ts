/**
 * Learns something once per language, on first use. `learn` gets the locales to learn from, in rising priority:
 * English is among them, as pages in every language show English data.
 */
export function perLanguage<Lesson>(
  learn: (locales: string[], lang: string) => Lesson,
): (lang: string) => Lesson {
  const lessons = new Map<string, Lesson>();
  return (lang) => {
    if (!lessons.has(lang)) lessons.set(lang, learn(['en-GB', 'en', lang], lang));
    return lessons.get(lang)!;
  };
}
