title:
  ru: Каких частей приказа СВЕРД-204 нет в курсе
  en: The parts of order СВЕРД-204 that the course lacks
readings:
  - source: order/preamble
    ru: Приказ утверждает семь приложений. В шестом перечислены станции полного опробования перед затяжными спусками, седьмое посвящено проверке тормозов моторвагонных поездов в пути.
    en: The order approves seven appendices. The sixth lists the stations for a full test before long descents, and the seventh deals with running brake checks on multiple units.
  - ru: Экземпляр, по которому составлен курс, кончается пятым приложением, а во втором за разделом VI сразу идёт раздел IX. Пункт 7 первого приложения отсылает за списком станций полного опробования к пятому, но такого списка там нет.
    en: The copy behind this course ends with the fifth appendix, and in the second, section IX comes straight after section VI. Clause 7 of the first appendix points to the fifth for the list of full-test stations, but no such list is there.
ruling:
  ru: Недостающее курс не восстанавливает и вопросов по нему не задаёт. Эти сведения берите из полного текста приказа в своём депо.
  en: The course does not reconstruct what is missing and asks nothing about it. Take it from the full text of the order at your depot.
