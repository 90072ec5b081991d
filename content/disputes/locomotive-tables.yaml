title:
  ru: "Две таблицы локомотивов не совпадают"
  en: "The two locomotive tables disagree"
readings:
  - source: lecture/locomotives
    ru: "По лекции нажатие на ось у ВЛ10, ВЛ10У, ВЛ11, ВЛ11М, ВЛ15, ВЛ65 и ВЛ85 — {{certificate.lecture.ВЛ10.force}}; у ЧМЭ3, ТЭМ2, ТЭМ2У, ТЭМ2УМ и ТЭМ18 — {{certificate.lecture.ЧМЭ3.force}}; у М62 и всех 2ТЭ10 — {{certificate.lecture.М62.force}}. У ВЛ23, ВЛ60 и ВЛ65 тормозных осей {{certificate.lecture.ВЛ23.axles}}, осей ручного тормоза — {{certificate.lecture.ВЛ23.hand-brake-axles}}."
    en: "The lecture gives ВЛ10, ВЛ10У, ВЛ11, ВЛ11М, ВЛ15, ВЛ65 and ВЛ85 {{certificate.lecture.ВЛ10.force}} an axle; ЧМЭ3, ТЭМ2, ТЭМ2У, ТЭМ2УМ and ТЭМ18 {{certificate.lecture.ЧМЭ3.force}}; М62 and every 2ТЭ10 {{certificate.lecture.М62.force}}. It gives ВЛ23, ВЛ60 and ВЛ65 {{certificate.lecture.ВЛ23.axles}} braked axles and {{certificate.lecture.ВЛ23.hand-brake-axles}} hand-brake axles."
  - source: example/table-3
    ru: "В примере заполнения справки наоборот: у ВЛ10, ВЛ10У, ВЛ11, ВЛ15, ВЛ65 и ВЛ85 — {{locomotive.ВЛ10.force}}, у ЧМЭ3, ТЭМ2У, ТЭМ2УМ и ТЭМ18 — {{locomotive.ЧМЭ3.force}}. Серии М62, ТЭМ2, 2ТЭ10М и ВЛ11М в таблице нажатий не названы."
    en: "The worked certificate has it the other way round: {{locomotive.ВЛ10.force}} for ВЛ10, ВЛ10У, ВЛ11, ВЛ15, ВЛ65 and ВЛ85, and {{locomotive.ЧМЭ3.force}} for ЧМЭ3, ТЭМ2У, ТЭМ2УМ and ТЭМ18. Its force table does not name М62, ТЭМ2, 2ТЭ10М or ВЛ11М."
  - source: example/table-2
    ru: "Там же у ВЛ23, ВЛ60 и ВЛ65 тормозных осей {{locomotive.ВЛ23.axles}}; осей ручного тормоза у первых двух — {{locomotive.ВЛ23.hand-brake-axles}}, у ВЛ65 — {{locomotive.ВЛ65.hand-brake-axles}}."
    en: "It also gives ВЛ23, ВЛ60 and ВЛ65 {{locomotive.ВЛ23.axles}} braked axles, with {{locomotive.ВЛ23.hand-brake-axles}} hand-brake axles for the first two and {{locomotive.ВЛ65.hand-brake-axles}} for ВЛ65."
ruling:
  ru: "Курс считает по таблицам 2 и 3 примера: их нажатия подтверждает инструкция № 277. Серии, которых таблица нажатий не называет (М62, ТЭМ2, 2ТЭ10М, ВЛ11М), получают значение строки «остальные серии» — {{certificate.other-series-force}}, хотя лекция даёт им больше. Опечатки «ВЛ80п» и «2ТЭ110Л» прочитаны как ВЛ80Р и 2ТЭ10Л."
  en: "The course uses Tables 2 and 3 of the worked certificate, whose forces Instruction 277 bears out. Series that the force table does not name (М62, ТЭМ2, 2ТЭ10М, ВЛ11М) take its figure for «остальные серии» (other series), {{certificate.other-series-force}}, though the lecture gives them more. The misprints «ВЛ80п» and «2ТЭ110Л» are read as ВЛ80Р and 2ТЭ10Л."
