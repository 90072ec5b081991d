title:
  ru: "Пассажирский поезд на спуске ровно {{gradient.gentle}}"
  en: "A passenger train on a descent of exactly {{gradient.gentle}}"
readings:
  - source: rules/reduced-speed
    ru: "По тексту {{reduction.gentle-rate}} за тонну снимают только на уклонах меньше {{gradient.gentle}}. Начиная с этой крутизны снимают {{reduction.rate}}."
    en: "The text takes {{reduction.gentle-rate}} a tonne only on gradients under {{gradient.gentle}}. From that gradient on it takes {{reduction.rate}}."
  - source: rules/table-III-2
    ru: "Первая графа таблицы включает {{gradient.gentle}}, а её скорости получаются при снижении на {{reduction.gentle-rate}} за тонну."
    en: "The first column of the table includes {{gradient.gentle}}, and its speeds come from taking {{reduction.gentle-rate}} a tonne."
ruling:
  ru: "Курс снимает {{reduction.rate}} за тонну: так скорость выходит ниже."
  en: "The course takes {{reduction.rate}} a tonne, which gives the lower speed."
