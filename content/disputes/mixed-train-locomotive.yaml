title:
  ru: "Локомотив в справке грузопассажирского поезда"
  en: "The locomotive on a mixed train’s certificate"
readings:
  - source: lecture/brake-force
    ru: "Лекция включает вес и нажатие локомотива в расчёт пассажирского поезда. Грузопассажирский она при этом не называет."
    en: "The lecture counts the locomotive’s weight and force for a passenger train. It does not name mixed trains there."
  - source: rules/reduced-speed
    ru: "Однако нажатие грузопассажирского поезда она даёт на {{basis.weight}} «веса поезда», а не состава, что можно понять как вес с локомотивом."
    en: "Yet it states a mixed train’s force per {{basis.weight}} of «веса поезда» (the train’s weight), not the consist’s, which could mean the weight with the locomotive."
ruling:
  ru: "Курс считает грузопассажирский поезд как грузовой: без локомотива, пока спуск положе {{locomotive.counts-from}}."
  en: "The course treats a mixed train as a freight train: without the locomotive while the descent is under {{locomotive.counts-from}}."
