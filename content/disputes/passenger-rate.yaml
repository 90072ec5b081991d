title:
  ru: "Снижение скорости грузопассажирских и быстрых рефрижераторных поездов"
  en: "The speed lost by mixed and fast refrigerated trains"
readings:
  - source: rules/reduced-speed
    ru: "По тексту лекции все поезда, кроме пассажирских, теряют {{reduction.rate}} за недостающую тонну на любом уклоне."
    en: "In the text of the lecture every train but a passenger train loses {{reduction.rate}} for each missing tonne, on any gradient."
  - source: rules/table-III-2
    ru: "Скорости в строках 6–8 получаются, только если на пологих спусках снимать {{reduction.gentle-rate}}, как у пассажирского поезда. Так же пункт 35 приложения 2 к Правилам приводят сторонние публикации."
    en: "The speeds in rows 6–8 come out only if gentle descents cost {{reduction.gentle-rate}}, as for a passenger train. Secondary publications quote clause 35 of Appendix 2 to the Rules the same way."
ruling:
  ru: "Грузопассажирский поезд и рефрижераторные поезда из строк 6 и 7 курс считает как пассажирские: {{reduction.gentle-rate}} за тонну на уклоне меньше {{gradient.gentle}}, иначе {{reduction.rate}}."
  en: "The course treats a mixed train, and the refrigerated trains of rows 6 and 7, as passenger trains: {{reduction.gentle-rate}} a tonne on a gradient under {{gradient.gentle}}, otherwise {{reduction.rate}}."
