title:
  ru: "Локомотив в справке порожнего грузового поезда"
  en: "The locomotive on an empty freight train’s certificate"
readings:
  - source: lecture/brake-force
    ru: "В одной фразе лекция велит учитывать нажатие локомотива и в пассажирском, и в порожнем грузовом поезде."
    en: "One sentence of the lecture counts the locomotive’s force in both passenger trains and empty freight trains."
  - source: lecture/brake-force
    ru: "Следующая фраза исключает вес и нажатие локомотива для грузовых поездов вообще, кроме спусков от {{locomotive.counts-from}}."
    en: "The next sentence leaves out the locomotive’s weight and force for freight trains in general, except on descents of {{locomotive.counts-from}} or more."
ruling:
  ru: "Курс не включает локомотив ни в одну грузовую справку, пока спуск положе {{locomotive.counts-from}}. С этим согласуется таблица III.1: норма для порожних дана на состав."
  en: "The course leaves the locomotive out of every freight certificate while the descent is under {{locomotive.counts-from}}. Table III.1 agrees: it states the norm for empties for the consist."
