title:
  ru: "К каким спускам относится последняя графа таблицы III.2"
  en: "Which descents the last column of Table III.2 covers"
readings:
  - source: rules/table-III-2
    ru: "Последняя графа скоростей озаглавлена так же, как предыдущая: круче {{gradient.gentle}} и до {{gradient.moderate}}, с добавкой {{gradient.steep-for-heavy}} в скобках. Скорости в ней при этом другие."
    en: "The last speed column is headed like the one before it: over {{gradient.gentle}} and up to {{gradient.moderate}}, with {{gradient.steep-for-heavy}} added in brackets. Yet its speeds are different."
  - source: rules/table-III-1
    ru: "По заголовку таблица III.2 доходит до {{gradient.steep}}. В таблице III.1 крутые спуски — от {{gradient.moderate}} до {{gradient.steep}}, а для соединённых и тяжёлых поездов — до {{gradient.steep-for-heavy}}."
    en: "By its title Table III.2 reaches {{gradient.steep}}. In Table III.1 the steep band runs from {{gradient.moderate}} to {{gradient.steep}}, or to {{gradient.steep-for-heavy}} for joined and heavy trains."
ruling:
  ru: "Последняя графа относится к спускам круче {{gradient.moderate}} и до {{gradient.steep}} включительно. У соединённых и тяжёлых поездов она действует только до {{gradient.steep-for-heavy}}."
  en: "The last column is for descents over {{gradient.moderate}} and up to {{gradient.steep}} inclusive. For joined and heavy trains it holds only up to {{gradient.steep-for-heavy}}."
