title:
  ru: "От какого веса считать ручные тормоза на крутом спуске"
  en: "Which weight sets the hand brakes on a steep descent"
readings:
  - source: lecture/brake-force
    ru: "На спуске от {{locomotive.counts-from}} в вес грузового поезда по справке входит локомотив."
    en: "On a descent of {{locomotive.counts-from}} or more, the weight on a freight certificate includes the locomotive."
  - source: rules/table-III-4
    ru: "Таблица III.4 даёт число осей ручного тормоза на {{basis.weight}} веса состава, то есть без локомотива."
    en: "Table III.4 gives hand-brake axles per {{basis.weight}} of the consist’s weight, that is without the locomotive."
ruling:
  ru: "Курс берёт больший вес — тот, что стоит в справке. Осей ручного тормоза при этом выходит не меньше, чем при другом прочтении."
  en: "The course takes the larger weight, the certificate’s. It never asks for fewer hand-brake axles than the other reading would."
