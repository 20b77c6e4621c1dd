interface Language {
  readonly name: string;
  readonly dir?: 'rtl';
  readonly currency: string;
  readonly headers: string[];
  /** By the attribute that takes each. */
  readonly labels: Record<string, string>;
}

export const LANGUAGES: Record<string, Language> = {
  'en-US': {
    name: 'English',
    currency: 'USD',
    headers: ['Country', 'Opened', 'Last order', 'Profit', 'Growth', 'Visits'],
    labels: {
      'sortable-button-label': 'Sort by {column}',
      'sortable-sorted-label': 'Sorted by {order}',
      'sortable-ascending-label': '{column}, ascending',
      'sortable-descending-label': '{column}, descending',
      'sortable-reset-label': 'Original order',
      'filterable-label': 'Search',
      'filterable-count-label': 'Showing {count} of {total}',
      'filterable-empty-label': 'No matches',
    },
  },
  de: {
    name: 'Deutsch',
    currency: 'EUR',
    headers: ['Land', 'Eröffnet', 'Letzte Bestellung', 'Gewinn', 'Wachstum', 'Besuche'],
    labels: {
      'sortable-button-label': 'Nach {column} sortieren',
      'sortable-sorted-label': 'Sortiert nach {order}',
      'sortable-ascending-label': '{column}, aufsteigend',
      'sortable-descending-label': '{column}, absteigend',
      'sortable-reset-label': 'Ursprüngliche Reihenfolge',
      'filterable-label': 'Suchen',
      'filterable-count-label': '{count} von {total}',
      'filterable-empty-label': 'Keine Treffer',
    },
  },
  fr: {
    name: 'Français',
    currency: 'EUR',
    headers: ['Pays', 'Ouverture', 'Dernière commande', 'Bénéfice', 'Croissance', 'Visites'],
    labels: {
      'sortable-button-label': 'Trier par {column}',
      'sortable-sorted-label': 'Trié par {order}',
      'sortable-ascending-label': '{column}, ordre croissant',
      'sortable-descending-label': '{column}, ordre décroissant',
      'sortable-reset-label': 'Ordre initial',
      'filterable-label': 'Rechercher',
      'filterable-count-label': '{count} sur {total}',
      'filterable-empty-label': 'Aucun résultat',
    },
  },
  tr: {
    name: 'Türkçe',
    currency: 'TRY',
    headers: ['Ülke', 'Açılış', 'Son sipariş', 'Kâr', 'Büyüme', 'Ziyaret'],
    labels: {
      'sortable-button-label': 'Sırala: {column}',
      'sortable-sorted-label': 'Sıralama: {order}',
      'sortable-ascending-label': '{column}, artan',
      'sortable-descending-label': '{column}, azalan',
      'sortable-reset-label': 'Özgün sıra',
      'filterable-label': 'Ara',
      'filterable-count-label': '{count} / {total}',
      'filterable-empty-label': 'Sonuç yok',
    },
  },
  ja: {
    name: '日本語',
    currency: 'JPY',
    headers: ['国', '開店日', '最終注文', '利益', '成長率', '訪問数'],
    labels: {
      'sortable-button-label': '{column}で並べ替え',
      'sortable-sorted-label': '並び順: {order}',
      'sortable-ascending-label': '{column}の昇順',
      'sortable-descending-label': '{column}の降順',
      'sortable-reset-label': '元の順序',
      'filterable-label': '検索',
      'filterable-count-label': '{total}件中{count}件',
      'filterable-empty-label': '該当なし',
    },
  },
  'ar-EG': {
    name: 'العربية',
    dir: 'rtl',
    currency: 'EGP',
    headers: ['البلد', 'الافتتاح', 'آخر طلب', 'الربح', 'النمو', 'الزيارات'],
    labels: {
      'sortable-button-label': 'ترتيب حسب {column}',
      'sortable-sorted-label': 'مرتب حسب {order}',
      'sortable-ascending-label': '{column}، تصاعديًا',
      'sortable-descending-label': '{column}، تنازليًا',
      'sortable-reset-label': 'الترتيب الأصلي',
      'filterable-label': 'بحث',
      'filterable-count-label': '{count} من {total}',
      'filterable-empty-label': 'لا توجد نتائج',
    },
  },
};
