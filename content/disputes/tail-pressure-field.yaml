title:
  ru: "Какое давление пишут в графе 14"
  en: "Which pressure goes in field 14"
readings:
  - source: example/fields:14
    ru: "По примеру заполнения справки ДПВ — давление в тормозной магистрали последнего вагона."
    en: "In the worked certificate, ДПВ is the pressure in the last car’s brake pipe."
  - source: classes/5-certificate
    ru: "В технических занятиях в той же графе назван тормозной цилиндр этого вагона."
    en: "The technical classes name that car’s brake cylinder for the same field."
ruling:
  ru: "Курс учит писать давление в магистрали. Именно его измеряют манометром на рукаве хвостового вагона — и при полном опробовании грузового поезда, и при контрольной проверке."
  en: "The course teaches brake-pipe pressure. That is what a gauge on the last car’s hose measures, both in a freight train’s full test and in a control check."
