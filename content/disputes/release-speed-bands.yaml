title:
  ru: Скорость отпуска на границе двух диапазонов длины
  en: Release speed where two length bands meet
readings:
  - source: "order/app-3-II:2"
    ru: "Составу до {{freight-handling.summer.middle-from}} осей летом и до {{freight-handling.winter.middle-from}} осей зимой назначена минимальная скорость отпуска {{freight-handling.release-speed.short}}."
    en: "A consist of up to {{freight-handling.summer.middle-from}} axles in summer, or up to {{freight-handling.winter.middle-from}} in winter, has a lowest release speed of {{freight-handling.release-speed.short}}."
  - source: "order/app-3-II:2"
    ru: "Следующий диапазон начинается с тех же чисел — от {{freight-handling.summer.middle-from}} осей летом и от {{freight-handling.winter.middle-from}} зимой, а скорость в нём уже {{freight-handling.release-speed.middle}}."
    en: "The next band starts at the same figures, from {{freight-handling.summer.middle-from}} axles in summer and from {{freight-handling.winter.middle-from}} in winter, and its speed is {{freight-handling.release-speed.middle}}."
ruling:
  ru: "Состав, попавший точно на эту границу, относим к более длинным: {{freight-handling.release-speed.middle}}. Так строже, а слова «включительно» нет ни в одной из двух строк."
  en: "A consist exactly on this boundary goes with the longer ones: {{freight-handling.release-speed.middle}}. That is the more restrictive reading, and neither line says “inclusive”."
