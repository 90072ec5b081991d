title:
  ru: "Нагрузка межобластного вагона"
  en: "The load of an interregional car"
readings:
  - source: example/fields:6
    ru: "В перечне нагрузок межобластному вагону скорого или пассажирского поезда отведено {{car.load.interregional}}."
    en: "The list of loads gives an interregional car in a fast or ordinary passenger train {{car.load.interregional}}."
  - source: example/fields:6
    ru: "Ниже в том же перечне межобластные стоят в одной строке с неплацкартными: {{car.load.open-seated}}."
    en: "Further down the same list, interregional cars share a line with unreserved open cars: {{car.load.open-seated}}."
ruling:
  ru: "Курс принимает {{car.load.interregional}}: только это значение есть и в лекции."
  en: "The course takes {{car.load.interregional}}, the only figure that the lecture gives too."
